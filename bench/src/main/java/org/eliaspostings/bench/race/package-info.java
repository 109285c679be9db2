/** The paired race: JVMs that stay up and take turns at the same tasks. */
@NullMarked
package org.eliaspostings.bench.race;

import org.jspecify.annotations.NullMarked;
