package org.eliaspostings.bench.docvalues;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.OrdinalMap;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.packed.PackedInts;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.mix.Operation;
import org.eliaspostings.bench.mix.Workload;
import org.eliaspostings.lucene.Elias104DocValuesFormat;

/**
 * Work on doc values. Each kind of {@link Keys} has an index of each {@link KeywordIndex} way, and
 * a task's arguments are the numbers of a kind and of a way.
 */
public record DocValuesWorkload(List<OpenIndex> indexes) implements Workload {
  private static final int LOOKUPS = 2000;
  private static final int WRITTEN_SEGMENTS = 4;

  /** Indexing and merging take one key in this many. */
  private static final int WRITTEN_SHARE = 8;

  @Override
  public Operation prepare(String kind, List<String> arguments) throws IOException {
    int keys = Integer.parseInt(arguments.get(0));
    int way = Integer.parseInt(arguments.get(1));
    LeafReader segment = segment(keys, way);
    int[] ordinals = new Random(1).ints(LOOKUPS, 0, values(segment).getValueCount()).toArray();
    KeywordIndex written = List.of(KeywordIndex.values()).get(way);
    return switch (DocValuesClass.of(kind)) {
      case LOOKUP_ORD -> () -> lookUp(values(segment), ordinals);
      case LOOKUP_TERM -> {
        List<BytesRef> terms = hitsAndMisses(values(segment), ordinals);
        yield () -> lookUp(values(segment), terms);
      }
      case SCAN -> () -> scan(values(segment).termsEnum());
      case ORDINAL_MAP -> () -> mapOrdinals(values(segment), values(segment(keys, 1 - way)));
      case DOC_ORDINALS -> () -> sumOrdinals(values(segment), segment.maxDoc());
      case INDEXING -> {
        List<String> texts = texts(keys, segment);
        yield () -> flush(new ByteBuffersDirectory(), formatOf(segment), written, texts);
      }
      case MERGING -> {
        Directory flushed = new ByteBuffersDirectory();
        flush(flushed, formatOf(segment), written, texts(keys, segment));
        OpenIndex source = OpenIndex.of(flushed);
        yield () -> merge(source, formatOf(segment));
      }
    };
  }

  private LeafReader segment(int keys, int way) {
    return indexes.get(keys * KeywordIndex.values().length + way).segments()[0];
  }

  private static List<String> texts(int keys, LeafReader segment) {
    return List.of(Keys.values()).get(keys).first(segment.maxDoc() / WRITTEN_SHARE).toList();
  }

  private static SortedDocValues values(LeafReader segment) throws IOException {
    return DocValues.unwrapSingleton(segment.getSortedSetDocValues(Corpus.FIELD));
  }

  private static Format formatOf(LeafReader segment) {
    String name =
        segment
            .getFieldInfos()
            .fieldInfo(Corpus.FIELD)
            .getAttribute(PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY);
    return name.equals(Elias104DocValuesFormat.NAME) ? Format.KEYWORDS : Format.LUCENE;
  }

  private static List<BytesRef> hitsAndMisses(SortedDocValues values, int[] ordinals)
      throws IOException {
    List<BytesRef> terms = new ArrayList<>();
    for (int ordinal : ordinals) {
      terms.add(new BytesRef(values.lookupOrd(ordinal).utf8ToString() + "!".repeat(ordinal % 2)));
    }
    return terms;
  }

  private static long lookUp(SortedDocValues values, int[] ordinals) throws IOException {
    long digest = 0;
    for (int ordinal : ordinals) {
      digest = mix(digest, values.lookupOrd(ordinal));
    }
    return digest;
  }

  private static long lookUp(SortedDocValues values, List<BytesRef> terms) throws IOException {
    long digest = 0;
    for (BytesRef term : terms) {
      digest = 31 * digest + values.lookupTerm(term);
    }
    return digest;
  }

  private static long scan(TermsEnum terms) throws IOException {
    long digest = 0;
    for (BytesRef term = terms.next(); term != null; term = terms.next()) {
      digest = mix(digest, term);
    }
    return digest;
  }

  /** Reads little of the term, so that the dictionary's work is what is timed. */
  private static long mix(long digest, BytesRef term) {
    return 31 * digest + term.length + term.bytes[term.offset + term.length - 1];
  }

  private static long mapOrdinals(SortedDocValues... segments) throws IOException {
    OrdinalMap map = OrdinalMap.build(null, segments, PackedInts.DEFAULT);
    return map.getValueCount() * map.getGlobalOrds(1).get(segments[1].getValueCount() / 2);
  }

  private static long sumOrdinals(SortedDocValues values, int docs) throws IOException {
    long sum = 0;
    for (int doc = 0; doc < docs; doc++) {
      sum += values.advanceExact(doc) ? values.ordValue() ^ doc : 1;
    }
    return sum + docs;
  }

  private static long flush(Directory directory, Format format, KeywordIndex way, List<String> keys)
      throws IOException {
    var config = format.writerConfig().setMaxBufferedDocs(keys.size() / WRITTEN_SEGMENTS + 1);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      way.addAll(writer, keys.iterator());
      writer.commit();
      return writer.getDocStats().numDocs;
    }
  }

  private static long merge(OpenIndex source, Format format) throws IOException {
    try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), format.writerConfig())) {
      writer.addIndexes(source.segments());
      return writer.getDocStats().numDocs;
    }
  }
}
