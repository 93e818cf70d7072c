/** Tables and rows in other tools' notations. Internal. */
@NullMarked
package nerode.formats.tables;

import org.jspecify.annotations.NullMarked;
