/** Reads lists of IDs from text, as people and spreadsheets save them. */
@NullMarked
package org.eliaspostings.cli.ids;

import org.jspecify.annotations.NullMarked;
