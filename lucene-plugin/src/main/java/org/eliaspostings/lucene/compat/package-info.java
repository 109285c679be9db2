/**
 * All that differs between Lucene 9.12 and the 10.x releases, so that one jar serves them all.
 *
 * <p>The JVM links a class, and each call in it, on first use. So a class here may name what some
 * releases lack, as long as {@link org.eliaspostings.lucene.compat.Compat} keeps those releases
 * away from it. The classes in {@code src/main/java-lucene9} are compiled against Lucene 9.12.
 */
@NullMarked
package org.eliaspostings.lucene.compat;

import org.jspecify.annotations.NullMarked;
