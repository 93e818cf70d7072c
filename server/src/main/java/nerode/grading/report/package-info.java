/** A class's results as text, JSON, CSV and web pages. */
@NullMarked
package nerode.grading.report;

import org.jspecify.annotations.NullMarked;
