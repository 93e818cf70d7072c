/** JFLAP's XML. Internal. */
@NullMarked
package nerode.formats.jflap;

import org.jspecify.annotations.NullMarked;
