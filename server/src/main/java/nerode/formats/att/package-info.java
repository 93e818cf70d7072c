/** The AT&amp;T text format. Internal. */
@NullMarked
package nerode.formats.att;

import org.jspecify.annotations.NullMarked;
