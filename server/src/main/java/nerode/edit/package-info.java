/** Rewrites an automaton's text, keeping its comments and notation. Internal. */
@NullMarked
package nerode.edit;

import org.jspecify.annotations.NullMarked;
