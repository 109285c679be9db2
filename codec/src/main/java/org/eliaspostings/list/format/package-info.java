/**
 * The serial form of a posting list, which docs/format.md specifies. It is not API.
 *
 * <p>Bad bytes give a {@link org.eliaspostings.page.bits.CorruptPageException} here.
 */
@NullMarked
package org.eliaspostings.list.format;

import org.jspecify.annotations.NullMarked;
