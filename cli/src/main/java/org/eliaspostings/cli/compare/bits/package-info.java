/** Computes what integer codes would spend on the gaps, freqs and positions of an index. */
@NullMarked
package org.eliaspostings.cli.compare.bits;

import org.jspecify.annotations.NullMarked;
