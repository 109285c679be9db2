/** Reads version 1, which lies under Lucene's block tree. It loads only for such a segment. */
@NullMarked
package org.eliaspostings.lucene.v1;

import org.jspecify.annotations.NullMarked;
