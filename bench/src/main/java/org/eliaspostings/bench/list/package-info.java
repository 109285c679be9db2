/** The standalone posting lists beside JavaFastPFOR and RoaringBitmap. */
@NullMarked
package org.eliaspostings.bench.list;

import org.jspecify.annotations.NullMarked;
