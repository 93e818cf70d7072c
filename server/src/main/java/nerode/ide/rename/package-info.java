/** Renames states, symbols and automata. Internal. */
@NullMarked
package nerode.ide.rename;

import org.jspecify.annotations.NullMarked;
