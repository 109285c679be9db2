/** The export command: a field of a Lucene index, as CIFF. */
@NullMarked
package org.eliaspostings.cli.export;

import org.jspecify.annotations.NullMarked;
