/** Tells a file's format, and lists those that are read and written. Internal. */
@NullMarked
package nerode.formats;

import org.jspecify.annotations.NullMarked;
