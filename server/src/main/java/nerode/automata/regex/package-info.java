/** Regexes as terms over ints, and the search for a short one. Internal. */
@NullMarked
package nerode.automata.regex;

import org.jspecify.annotations.NullMarked;
