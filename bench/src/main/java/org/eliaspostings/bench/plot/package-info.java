/** The plot of size against speed. */
@NullMarked
package org.eliaspostings.bench.plot;

import org.jspecify.annotations.NullMarked;
