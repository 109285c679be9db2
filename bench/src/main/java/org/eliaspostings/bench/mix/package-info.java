/** Times many classes of checked operations in one fork. */
@NullMarked
package org.eliaspostings.bench.mix;

import org.jspecify.annotations.NullMarked;
