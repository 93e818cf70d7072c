/** Text that is valid, and was probably meant otherwise. Internal. */
@NullMarked
package nerode.analysis.doubts;

import org.jspecify.annotations.NullMarked;
