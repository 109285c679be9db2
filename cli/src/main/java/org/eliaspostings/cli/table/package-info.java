/** Finds a table's delimiter and header and reads its rows, for every command that takes one. */
@NullMarked
package org.eliaspostings.cli.table;

import org.jspecify.annotations.NullMarked;
