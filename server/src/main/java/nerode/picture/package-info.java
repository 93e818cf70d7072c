/** What a picture of an automaton shows, and its drawing as SVG. Internal. */
@NullMarked
package nerode.picture;

import org.jspecify.annotations.NullMarked;
