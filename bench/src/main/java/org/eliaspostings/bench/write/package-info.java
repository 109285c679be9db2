/** Indexing and merging. */
@NullMarked
package org.eliaspostings.bench.write;

import org.jspecify.annotations.NullMarked;
