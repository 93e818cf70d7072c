/**
 * The language server as TeaVM compiles it, and all that this port needs to stand in for the JVM.
 */
@NullMarked
package nerode.browser;

import org.jspecify.annotations.NullMarked;
