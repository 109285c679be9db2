/** Reads and checks Lucene indexes that already exist, without ever writing to them. */
@NullMarked
package org.eliaspostings.cli.index;

import org.jspecify.annotations.NullMarked;
