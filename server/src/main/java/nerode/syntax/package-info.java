/**
 * Lines to typed statements, and names back to text. Parsing never fails: a bad line is a statement
 * too. Places are columns, so that a statement stays valid when its line moves. Internal.
 */
@NullMarked
package nerode.syntax;

import org.jspecify.annotations.NullMarked;
