/** What posting lists and the Lucene format have in common. */
@NullMarked
package org.eliaspostings;

import org.jspecify.annotations.NullMarked;
