/** The checks that each automaton goes through. Internal. */
@NullMarked
package nerode.analysis.checks;

import org.jspecify.annotations.NullMarked;
