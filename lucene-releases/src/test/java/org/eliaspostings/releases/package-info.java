/** The same jars on each Lucene release. */
@NullMarked
package org.eliaspostings.releases;

import org.jspecify.annotations.NullMarked;
