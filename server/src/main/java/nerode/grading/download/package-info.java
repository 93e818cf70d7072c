/** Tells from names alone whose each file in a download is, and for which problem. Internal. */
@NullMarked
package nerode.grading.download;

import org.jspecify.annotations.NullMarked;
