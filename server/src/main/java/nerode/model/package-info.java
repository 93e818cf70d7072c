/** Automata with names, and what can be said of them, with no tie to any text. Internal. */
@NullMarked
package nerode.model;

import org.jspecify.annotations.NullMarked;
