package org.eliaspostings.cli.convert;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentInfos;
import org.eliaspostings.cli.index.ExtraJars;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.lucene.guard.GuardCodec;

/** The marks by which OpenSearch, Solr and their operators tell what an index holds. */
final class NodeMarks {
  /** The segment attribute that says that a segment holds our postings. */
  static final String LABEL = "elias.postings_format";

  private final boolean isShard;
  private final Map<String, String> commitData;

  NodeMarks(SegmentInfos source) {
    commitData = new HashMap<>(source.getUserData());
    isShard = isShard(source);
    if (isShard) {
      // OpenSearch takes a shard to be as in its last snapshot until a document or this key
      // changes.
      commitData.put("force_merge_uuid", UUID.randomUUID().toString());
    }
  }

  static boolean isShard(SegmentInfos commit) {
    return commit.getUserData().containsKey("history_uuid");
  }

  Map<String, String> commitData() {
    return commitData;
  }

  /**
   * The codec that the converted segment is named after.
   *
   * @throws InputException if OpenSearch's shard tool would drop the segment
   */
  Codec codec(SegmentInfo source, boolean holdsElias) {
    Codec stock = GuardCodec.unguarded(source.getCodec());
    boolean wantsGuard = isShard || source.getCodec() instanceof GuardCodec;
    if (!holdsElias || !wantsGuard) {
      return stock;
    }
    Codec guarded = GuardCodec.guarded(stock);
    // The shard tool loads no plugins, so a plugin's codec stops it as a guard would.
    if (!(guarded instanceof GuardCodec) && !ExtraJars.isFromPlugin(stock.getClass())) {
      throw new InputException(
          ("segment %s has the codec '%s', for which this release has no guard, so opensearch-shard"
                  + " would drop it as damaged; merge it into a newer segment on the node first")
              .formatted(source.name, stock.getName()));
    }
    return guarded;
  }

  /** A segment's attributes less those that describe our files, which the writers set anew. */
  static Map<String, String> withoutLabels(Map<String, String> attributes) {
    Map<String, String> others = new HashMap<>(attributes);
    others.keySet().removeIf(key -> key.startsWith("elias."));
    return others;
  }

  /** The attributes of a segment whose files are written, with the names of codecs set right. */
  Map<String, String> attributes(SegmentInfo written, boolean holdsElias) {
    Map<String, String> attributes = new HashMap<>(written.getAttributes());
    if (!holdsElias) {
      // k-NN records the codec that it wraps, and loads it by that name to read stored fields.
      attributes.replaceAll((key, value) -> unguarded(value));
    }
    if (codec(written, holdsElias) instanceof GuardCodec guard) {
      attributes.put(GuardCodec.ATTRIBUTE, guard.getName());
    }
    return attributes;
  }

  private static String unguarded(String name) {
    return Codec.availableCodecs().contains(name)
        ? GuardCodec.unguarded(Codec.forName(name)).getName()
        : name;
  }
}
