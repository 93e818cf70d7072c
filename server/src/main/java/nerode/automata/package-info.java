/**
 * Immutable automata over ints, and the algorithms on them. Knows no text and no names. States and
 * symbols count from 0, and a string is an {@code int[]}. Internal.
 */
@NullMarked
package nerode.automata;

import org.jspecify.annotations.NullMarked;
