/** Files in and out: Nerode's own notation and other tools'. Internal. */
@NullMarked
package nerode.formats;

import org.jspecify.annotations.NullMarked;
