/** What is shown on hovering. Internal. */
@NullMarked
package nerode.ide.hover;

import org.jspecify.annotations.NullMarked;
