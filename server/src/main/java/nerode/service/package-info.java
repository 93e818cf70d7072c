/** The facade that the language server and the command line call. Internal. */
@NullMarked
package nerode.service;

import org.jspecify.annotations.NullMarked;
