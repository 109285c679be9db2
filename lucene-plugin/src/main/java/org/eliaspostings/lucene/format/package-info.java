/** Joins the dictionary, the postings and the older versions into one format. It is not API. */
@NullMarked
package org.eliaspostings.lucene.format;

import org.jspecify.annotations.NullMarked;
