/** What can be typed at the cursor. Internal. */
@NullMarked
package nerode.ide.completion;

import org.jspecify.annotations.NullMarked;
