/** Corpora, and the indexes built from them. */
@NullMarked
package org.eliaspostings.bench.data;

import org.jspecify.annotations.NullMarked;
