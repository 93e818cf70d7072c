/** Quick fixes and refactorings, one to a file. Internal. */
@NullMarked
package nerode.ide.actions;

import org.jspecify.annotations.NullMarked;
