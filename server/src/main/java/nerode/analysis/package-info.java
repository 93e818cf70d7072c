/** Statements to a snapshot, by way of the packages within this one. Internal. */
@NullMarked
package nerode.analysis;

import org.jspecify.annotations.NullMarked;
