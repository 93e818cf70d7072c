/**
 * The language server: life cycle, documents, scheduling, and conversion to the protocol. Internal.
 */
@NullMarked
package nerode.lsp;

import org.jspecify.annotations.NullMarked;
