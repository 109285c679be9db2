/**
 * The machinery that posting lists and the Lucene format share. It is not API.
 *
 * <p>A <em>run</em> is up to 256 values under one header. A <em>page</em> is a few runs, padded to
 * a byte. A <em>group</em> is up to 32 pages behind a skip table. docs/format.md has the bytes.
 */
@NullMarked
package org.eliaspostings.page;

import org.jspecify.annotations.NullMarked;
