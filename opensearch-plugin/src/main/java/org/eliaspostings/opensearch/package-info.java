/** The OpenSearch plugin. Its interface is the values of {@code index.codec}, not these classes. */
@NullMarked
package org.eliaspostings.opensearch;

import org.jspecify.annotations.NullMarked;
