/**
 * One class to a feature: a snapshot and a place in, plain records and edits out. Knows neither the
 * protocol nor the terminal. Internal.
 */
@NullMarked
package nerode.ide;

import org.jspecify.annotations.NullMarked;
