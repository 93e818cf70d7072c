/** What a diagram shows: its graph, and runs through it. Internal. */
@NullMarked
package nerode.diagram;

import org.jspecify.annotations.NullMarked;
