/**
 * The serial form of an array of posting lists, which docs/format.md specifies. It is not API.
 *
 * <p>Lists are taken 64 at a time, as a <em>block</em>. The tiny ones lie together in the block's
 * <em>pool</em>, and the others lie <em>apart</em>, just before the block. A table after each
 * <em>section</em> of 1,024 blocks says where they start.
 *
 * <p>Bad bytes give a {@link org.eliaspostings.page.bits.CorruptPageException} here.
 */
@NullMarked
package org.eliaspostings.list.array;

import org.jspecify.annotations.NullMarked;
