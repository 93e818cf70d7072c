/** The small editor features: a snapshot and a place in, plain records out. Internal. */
@NullMarked
package nerode.ide;

import org.jspecify.annotations.NullMarked;
