/** Checks and times the queries of a file on both formats. */
@NullMarked
package org.eliaspostings.cli.compare.query;

import org.jspecify.annotations.NullMarked;
