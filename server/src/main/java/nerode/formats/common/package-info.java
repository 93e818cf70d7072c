/** What all importers and exporters share. Internal. */
@NullMarked
package nerode.formats.common;

import org.jspecify.annotations.NullMarked;
