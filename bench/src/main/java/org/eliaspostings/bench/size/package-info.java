/** Bytes on disk, for each shape of field. */
@NullMarked
package org.eliaspostings.bench.size;

import org.jspecify.annotations.NullMarked;
