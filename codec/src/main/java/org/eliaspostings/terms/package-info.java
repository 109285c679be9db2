/**
 * The text of a terms dictionary, on bytes alone: front-coded blocks, and the tables of tokens that
 * spell their suffixes. It knows nothing of postings or files, and is not API.
 */
@NullMarked
package org.eliaspostings.terms;

import org.jspecify.annotations.NullMarked;
