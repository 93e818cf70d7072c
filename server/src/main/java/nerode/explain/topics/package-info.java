/** One class to a worked solution, and the steps that they share. Internal. */
@NullMarked
package nerode.explain.topics;

import org.jspecify.annotations.NullMarked;
