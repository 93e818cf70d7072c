/** The verdict on one answer, and its score. Knows no files and no students. Internal. */
@NullMarked
package nerode.grading;

import org.jspecify.annotations.NullMarked;
