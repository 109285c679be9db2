/** A smaller postings format for Lucene. Start at {@link org.eliaspostings.lucene.EliasCodecs}. */
@NullMarked
package org.eliaspostings.lucene;

import org.jspecify.annotations.NullMarked;
