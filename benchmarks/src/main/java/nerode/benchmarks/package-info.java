/** Speed, measured as ratios to a peer in the same run. Never shipped. */
@NullMarked
package nerode.benchmarks;

import org.jspecify.annotations.NullMarked;
