/** Reads the inverted collections of research engines (CIFF, PISA) into a Lucene index. */
@NullMarked
package org.eliaspostings.cli.collection;

import org.jspecify.annotations.NullMarked;
