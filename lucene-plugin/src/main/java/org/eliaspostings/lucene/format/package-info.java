/** The writer and the reader of Elias104. It is not API; docs/format.md has the bytes. */
@NullMarked
package org.eliaspostings.lucene.format;

import org.jspecify.annotations.NullMarked;
