/**
 * Doc values whose sorted fields keep their terms in our dictionary, or read the postings'. All
 * else is Lucene's own format. It is not API; docs/format.md has the bytes.
 */
@NullMarked
package org.eliaspostings.lucene.docvalues;

import org.jspecify.annotations.NullMarked;
