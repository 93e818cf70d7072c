/** TikZ pictures. Internal. */
@NullMarked
package nerode.formats.tikz;

import org.jspecify.annotations.NullMarked;
