/** Graphviz's DOT. Internal. */
@NullMarked
package nerode.formats.dot;

import org.jspecify.annotations.NullMarked;
