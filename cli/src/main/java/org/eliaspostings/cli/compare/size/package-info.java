/** Writes the same postings in each format, checks them and counts their bytes. */
@NullMarked
package org.eliaspostings.cli.compare.size;

import org.jspecify.annotations.NullMarked;
