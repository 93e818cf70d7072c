/** Immutable source text, places in it, edits to it, and the decoding of bytes. Internal. */
@NullMarked
package nerode.text;

import org.jspecify.annotations.NullMarked;
