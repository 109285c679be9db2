/** What Solr can use beyond the postings format itself. See docs/solr.md. */
@NullMarked
package org.eliaspostings.solr;

import org.jspecify.annotations.NullMarked;
