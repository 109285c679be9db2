package org.eliaspostings.cli.convert;

import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of a conversion.
 *
 * @param target the formats to write
 * @param docValues whether to take sorted doc values into our format
 * @param reorder whether to reorder the documents too
 * @param named the Lucene release that {@code --for-lucene} names
 * @param inLib the Lucene release that lies among the jars of {@code --lib}
 */
record Request(
    Target target,
    boolean docValues,
    boolean reorder,
    @Nullable Version named,
    @Nullable Version inLib) {
  /** Asks for other postings, and no more. */
  Request(Target target) {
    this(target, false, false, null, null);
  }

  /** The release that must be able to open the result, if that is known. */
  @Nullable Version node() {
    return named == null ? inLib : named;
  }
}
