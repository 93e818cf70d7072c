/** Places states, arrows and labels. It knows the sizes of texts, and no texts. Internal. */
@NullMarked
package nerode.picture.layout;

import org.jspecify.annotations.NullMarked;
