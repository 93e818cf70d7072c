/** The command line: one class to a command, calling the same code as the editor. Internal. */
@NullMarked
package nerode.cli;

import org.jspecify.annotations.NullMarked;
