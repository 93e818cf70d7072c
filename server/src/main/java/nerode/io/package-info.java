/** Reads and writes files on disk. Internal. */
@NullMarked
package nerode.io;

import org.jspecify.annotations.NullMarked;
