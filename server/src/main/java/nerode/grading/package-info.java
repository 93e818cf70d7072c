/** Grades submissions against a reference. Internal. */
@NullMarked
package nerode.grading;

import org.jspecify.annotations.NullMarked;
