/** The benchmark command. */
@NullMarked
package org.eliaspostings.bench;

import org.jspecify.annotations.NullMarked;
