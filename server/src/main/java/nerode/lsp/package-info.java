/** The protocol's handlers, which know no transport, thread or file. Internal. */
@NullMarked
package nerode.lsp;

import org.jspecify.annotations.NullMarked;
