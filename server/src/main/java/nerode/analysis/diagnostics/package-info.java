/** What is reported, and how it is collected and listed. Internal. */
@NullMarked
package nerode.analysis.diagnostics;

import org.jspecify.annotations.NullMarked;
