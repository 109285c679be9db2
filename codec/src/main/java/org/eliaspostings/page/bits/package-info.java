/** Words of bits, and the exception for bytes that make no sense. Not public API. */
@NullMarked
package org.eliaspostings.page.bits;

import org.jspecify.annotations.NullMarked;
