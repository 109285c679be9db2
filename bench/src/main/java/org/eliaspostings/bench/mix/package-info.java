/** Classes of tasks that check their own answers, and the files that keep them. */
@NullMarked
package org.eliaspostings.bench.mix;

import org.jspecify.annotations.NullMarked;
