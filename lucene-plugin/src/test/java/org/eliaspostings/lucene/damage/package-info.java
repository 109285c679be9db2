/** Damages the files of small segments, and reads them. */
@NullMarked
package org.eliaspostings.lucene.damage;

import org.jspecify.annotations.NullMarked;
