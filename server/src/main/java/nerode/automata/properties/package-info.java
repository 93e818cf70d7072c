/** Properties of a language: its size, its growth and its factors. Internal. */
@NullMarked
package nerode.automata.properties;

import org.jspecify.annotations.NullMarked;
