/** Starts SolrCloud from its Maven artifacts, on loopback. */
@NullMarked
package org.eliaspostings.solr.cloud;

import org.jspecify.annotations.NullMarked;
