/** The fewest edits that give an automaton another language. */
@NullMarked
package nerode.automata.repair;

import org.jspecify.annotations.NullMarked;
