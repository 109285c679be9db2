/** Allocation, and how cost grows with the work. */
@NullMarked
package org.eliaspostings.bench.cost;

import org.jspecify.annotations.NullMarked;
