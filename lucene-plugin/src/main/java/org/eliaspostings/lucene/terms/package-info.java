/** The terms dictionary: its blocks, their index, and the enums over them. It is not API. */
@NullMarked
package org.eliaspostings.lucene.terms;

import org.jspecify.annotations.NullMarked;
