/** Lists, positions, impacts and the dictionary's entries for them. It is not API. */
@NullMarked
package org.eliaspostings.lucene.postings;

import org.jspecify.annotations.NullMarked;
