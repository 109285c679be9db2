/** Gamma and delta, a codeword at a time, beside dsiutils. */
@NullMarked
package org.eliaspostings.bench.codes;

import org.jspecify.annotations.NullMarked;
