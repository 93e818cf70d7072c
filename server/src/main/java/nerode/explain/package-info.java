/**
 * Worked solutions. Each topic builds one {@link nerode.explain.Explanation}, which the shared
 * renderers print. Internal.
 */
@NullMarked
package nerode.explain;

import org.jspecify.annotations.NullMarked;
