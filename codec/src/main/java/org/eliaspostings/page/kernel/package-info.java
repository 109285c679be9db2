/** The scalar and vector decoders, and the switch between them. Not public API. */
@NullMarked
package org.eliaspostings.page.kernel;

import org.jspecify.annotations.NullMarked;
