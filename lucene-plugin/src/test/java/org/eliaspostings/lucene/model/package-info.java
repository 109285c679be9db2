/** Postings that are computed on demand, to feed a format and to check what it reads back. */
@NullMarked
package org.eliaspostings.lucene.model;

import org.jspecify.annotations.NullMarked;
