/** Mermaid diagrams. Internal. */
@NullMarked
package nerode.formats.mermaid;

import org.jspecify.annotations.NullMarked;
