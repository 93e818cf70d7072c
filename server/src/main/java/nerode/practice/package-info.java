/** Practice sheets: an assignment cut down to what a student needs, and checked as it is graded. */
@NullMarked
package nerode.practice;

import org.jspecify.annotations.NullMarked;
