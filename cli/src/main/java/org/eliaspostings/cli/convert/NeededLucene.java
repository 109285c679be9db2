package org.eliaspostings.cli.convert;

import java.util.Optional;
import org.apache.lucene.util.Version;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The oldest Lucene that reads what a conversion writes.
 *
 * @param oldest that release
 * @param remedy what a user of an older one can do
 */
record NeededLucene(Version oldest, String remedy) {
  static NeededLucene of(Target target, boolean reorder) {
    if (reorder) {
      return new NeededLucene(
          Version.fromBits(Version.LATEST.major, Version.LATEST.minor, 0),
          "leave out --reorder, or reorder at merge time there");
    }
    return switch (target) {
      case ELIAS -> new NeededLucene(Version.fromBits(9, 12, 0), "keep the source");
      case LUCENE ->
          new NeededLucene(
              Version.fromBits(10, 4, 0), "choose its default format there, and force a merge");
    };
  }

  /**
   * A warning if the release that last wrote the index cannot open the result.
   *
   * @throws InputException if the node's release is known, and cannot
   */
  Optional<String> check(SourceIndex index, @Nullable Version node) {
    Version owner = node == null ? index.commit().getCommitLuceneVersion() : node;
    if (owner.onOrAfter(oldest)) {
      return Optional.empty();
    }
    String need = "Lucene " + release(oldest) + " or later";
    if (node != null) {
      throw new InputException(
          "the result would need %s, and --lib holds Lucene %s; to stay on that release, %s"
              .formatted(need, release(node), remedy));
    }
    return Optional.of(
        "the result needs %s: Lucene %s, which wrote the source, cannot open it; to stay on that"
                .formatted(need, release(owner))
            + " release, "
            + remedy);
  }

  private static String release(Version version) {
    return version.major + "." + version.minor;
  }
}
