/** Decoding and encoding pages of doc gaps, beside other compressors. */
@NullMarked
package org.eliaspostings.bench.page;

import org.jspecify.annotations.NullMarked;
