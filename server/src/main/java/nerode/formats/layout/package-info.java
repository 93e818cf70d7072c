/** Places states on a grid. Internal. */
@NullMarked
package nerode.formats.layout;

import org.jspecify.annotations.NullMarked;
