package org.eliaspostings.cli.convert;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentInfos;
import org.eliaspostings.lucene.guard.GuardCodec;

/** The marks by which OpenSearch, Solr and their operators tell what an index holds. */
final class NodeMarks {
  /** The segment attribute that says that a segment needs our jars. */
  static final String LABEL = "elias.postings_format";

  private final boolean isShard;
  private final Map<String, String> commitData;

  NodeMarks(SegmentInfos source) {
    commitData = new HashMap<>(source.getUserData());
    isShard = commitData.containsKey("history_uuid");
    if (isShard) {
      // OpenSearch takes a shard to be as in its last snapshot until a document or this key
      // changes.
      commitData.put("force_merge_uuid", UUID.randomUUID().toString());
    }
  }

  Map<String, String> commitData() {
    return commitData;
  }

  /** The codec that the converted segment is named after. */
  Codec codec(SegmentInfo source, boolean holdsElias) {
    Codec stock = GuardCodec.unguarded(source.getCodec());
    boolean wantsGuard = isShard || source.getCodec() instanceof GuardCodec;
    return holdsElias && wantsGuard ? GuardCodec.guarded(stock) : stock;
  }

  Map<String, String> attributes(SegmentInfo source, boolean holdsElias) {
    Map<String, String> attributes = new HashMap<>(source.getAttributes());
    attributes.remove(LABEL);
    attributes.remove(GuardCodec.ATTRIBUTE);
    if (holdsElias) {
      attributes.put(LABEL, Target.ELIAS.formatName());
    }
    if (codec(source, holdsElias) instanceof GuardCodec guard) {
      attributes.put(GuardCodec.ATTRIBUTE, guard.getName());
    }
    return attributes;
  }
}
