/**
 * {@code hoare lsp}: the Language Server Protocol, as a translation of {@link
 * hoare.verifier.Draft}.
 */
@NullMarked
package hoare.server.lsp;

import org.jspecify.annotations.NullMarked;
