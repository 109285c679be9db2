/** Indexes that an earlier build wrote, and that every later one has to read. */
@NullMarked
package org.eliaspostings.lucene.golden;

import org.jspecify.annotations.NullMarked;
