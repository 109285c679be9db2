/** Holds each release's public classes and members to the promise that programs keep working. */
@NullMarked
package org.eliaspostings.lucene.api;

import org.jspecify.annotations.NullMarked;
