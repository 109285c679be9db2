/** Keyword doc values beside Lucene's: their size, heap and time. */
@NullMarked
package org.eliaspostings.bench.docvalues;

import org.jspecify.annotations.NullMarked;
