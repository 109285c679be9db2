/** Shard size and query time beside the default codec. */
@NullMarked
package org.eliaspostings.opensearch.measure;

import org.jspecify.annotations.NullMarked;
