/** The files of a segment. It is not API; docs/format.md has the bytes. */
@NullMarked
package org.eliaspostings.lucene.store;

import org.jspecify.annotations.NullMarked;
