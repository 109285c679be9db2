/** Reads the postings of format version 2. It loads only for a segment of version 1 or 2. */
@NullMarked
package org.eliaspostings.lucene.v2;

import org.jspecify.annotations.NullMarked;
