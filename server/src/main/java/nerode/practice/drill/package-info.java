/** Minimization by hand: DFAs made to order, and the check of each step. */
@NullMarked
package nerode.practice.drill;

import org.jspecify.annotations.NullMarked;
