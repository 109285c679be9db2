/** Compressed lists of sorted IDs. Start at {@link org.eliaspostings.list.PostingList}. */
@NullMarked
package org.eliaspostings.list;

import org.jspecify.annotations.NullMarked;
