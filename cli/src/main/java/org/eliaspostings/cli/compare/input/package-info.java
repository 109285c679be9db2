/** Detects what an input is, and presents it as Lucene segments. */
@NullMarked
package org.eliaspostings.cli.compare.input;

import org.jspecify.annotations.NullMarked;
