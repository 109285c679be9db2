/** Real OpenSearch nodes on loopback, assembled from Maven artifacts, and a client for them. */
@NullMarked
package org.eliaspostings.opensearch.cluster;

import org.jspecify.annotations.NullMarked;
