/** JSON and YAML. Internal. */
@NullMarked
package nerode.formats.data;

import org.jspecify.annotations.NullMarked;
