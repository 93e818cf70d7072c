/** The language server as a process: streams, threads and files. Internal. */
@NullMarked
package nerode.lsp.stdio;

import org.jspecify.annotations.NullMarked;
