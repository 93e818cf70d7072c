/** Statements to a snapshot: names, automata and diagnostics. Internal. */
@NullMarked
package nerode.analysis;

import org.jspecify.annotations.NullMarked;
