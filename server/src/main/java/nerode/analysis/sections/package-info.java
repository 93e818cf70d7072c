/** A file's statements, sorted into automata, tables and moves. Internal. */
@NullMarked
package nerode.analysis.sections;

import org.jspecify.annotations.NullMarked;
