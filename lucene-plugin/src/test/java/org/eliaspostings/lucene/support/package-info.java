/** Assertions, documents and directories that the tests share. */
@NullMarked
package org.eliaspostings.lucene.support;

import org.jspecify.annotations.NullMarked;
