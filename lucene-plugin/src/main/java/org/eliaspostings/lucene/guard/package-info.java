/** Codec names that keep a repair tool without our jars from dropping healthy segments. */
@NullMarked
package org.eliaspostings.lucene.guard;

import org.jspecify.annotations.NullMarked;
