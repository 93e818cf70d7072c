/** Names to numbers: a section's states, symbols and graph. Internal. */
@NullMarked
package nerode.analysis.binding;

import org.jspecify.annotations.NullMarked;
