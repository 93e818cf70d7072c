/** Guesses what people meant by a line or a regex in a notation that is not Nerode's. Internal. */
@NullMarked
package nerode.syntax.typed;

import org.jspecify.annotations.NullMarked;
