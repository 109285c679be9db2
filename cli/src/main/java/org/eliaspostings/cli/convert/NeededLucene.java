package org.eliaspostings.cli.convert;

import java.util.Optional;
import org.apache.lucene.util.Version;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;

/** Tells the user when the release that owns an index cannot open its conversion. */
final class NeededLucene {
  private NeededLucene() {}

  /**
   * A warning if the release that last wrote the index cannot open the result.
   *
   * @throws InputException if the node's release is known, and cannot
   */
  static Optional<String> check(SourceIndex index, Request request, Writers writers) {
    Version node = request.node();
    Version writer = index.commit().getCommitLuceneVersion();
    Version named = request.named();
    if (named != null && !named.onOrAfter(Version.fromBits(writer.major, writer.minor, 0))) {
      throw new InputException(
          "--for-lucene %s: Lucene %s wrote the source, and there is no way back to an older release"
              .formatted(release(named), release(writer)));
    }
    Version owner = node == null ? writer : node;
    if (owner.onOrAfter(writers.needs()) || !(request.reorder() || rewritesAny(index, writers))) {
      return Optional.empty();
    }
    String need = "Lucene " + release(writers.needs()) + " or later";
    String remedy = "to stay on that release, " + remedy(index, request);
    if (node != null) {
      String given = named == null ? "--lib holds" : "--for-lucene names";
      throw new InputException(
          "the result would need %s, and %s Lucene %s; %s"
              .formatted(need, given, release(node), remedy));
    }
    return Optional.of(
        "the result needs %s: Lucene %s, which wrote the source, cannot open it; %s"
            .formatted(need, release(owner), remedy));
  }

  private static boolean rewritesAny(SourceIndex index, Writers writers) {
    return index.segments().stream()
        .flatMap(segment -> PostingsGroup.fieldsByGroup(segment.getFieldInfos()).keySet().stream())
        .anyMatch(group -> writers.replaces(group.format()));
  }

  private static String remedy(SourceIndex index, Request request) {
    if (!request.reorder()) {
      return "keep the source";
    }
    // OpenSearch's engine drops the order that a merge policy asks for.
    return NodeMarks.isShard(index.commit())
        ? "leave out --reorder"
        : "leave out --reorder, or reorder at merge time there";
  }

  private static String release(Version version) {
    return version.major + "." + version.minor;
  }
}
