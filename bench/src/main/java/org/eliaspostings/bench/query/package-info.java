/** Queries through IndexSearcher. */
@NullMarked
package org.eliaspostings.bench.query;

import org.jspecify.annotations.NullMarked;
