/** Writes SVG pictures. Internal. */
@NullMarked
package nerode.formats.svg;

import org.jspecify.annotations.NullMarked;
