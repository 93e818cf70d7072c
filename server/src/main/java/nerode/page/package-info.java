/** Documents in no particular format, and their renderers. Internal. */
@NullMarked
package nerode.page;

import org.jspecify.annotations.NullMarked;
