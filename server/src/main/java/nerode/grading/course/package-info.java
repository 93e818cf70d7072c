/** Grades a class: each student's files, the teacher's decisions and the roster. Internal. */
@NullMarked
package nerode.grading.course;

import org.jspecify.annotations.NullMarked;
