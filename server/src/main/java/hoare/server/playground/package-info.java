/** The playground: a page in the browser, and the server that answers it from the editors' API. */
@NullMarked
package hoare.server.playground;

import org.jspecify.annotations.NullMarked;
