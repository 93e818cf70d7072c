/** The list of worked solutions, and the formats that they are printed in. Internal. */
@NullMarked
package nerode.explain;

import org.jspecify.annotations.NullMarked;
