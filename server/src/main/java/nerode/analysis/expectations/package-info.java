/** The languages of expressions, and the verdicts on {@code expect} lines. Internal. */
@NullMarked
package nerode.analysis.expectations;

import org.jspecify.annotations.NullMarked;
