package org.eliaspostings.lucene.model;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BitSetIterator;
import org.jspecify.annotations.Nullable;

/** Writes modelled fields as a whole index of one segment, with no compound file. */
public final class ModelIndex extends FilterLeafReader {
  private final Map<String, FieldModel> fields = new TreeMap<>();
  private final FieldInfos infos;
  private final int maxDoc;

  private ModelIndex(LeafReader blank, List<FieldModel> models) {
    super(blank);
    models.forEach(field -> fields.put(field.name(), field));
    infos =
        new FieldInfos(
            IntStream.range(0, models.size())
                .mapToObj(number -> models.get(number).info(number))
                .toArray(FieldInfo[]::new));
    maxDoc = models.stream().mapToInt(FieldModel::maxDoc).max().orElseThrow();
  }

  public static void write(Directory directory, Codec codec, List<FieldModel> fields)
      throws IOException {
    var config =
        new IndexWriterConfig()
            .setCodec(codec)
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setMergeScheduler(new SerialMergeScheduler());
    // A real reader of one empty doc answers for all that is not postings or norms.
    try (var blank = new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig());
        var writer = new IndexWriter(directory, config)) {
      blank.addDocument(List.of());
      try (var reader = DirectoryReader.open(blank)) {
        var model = new ModelIndex(reader.leaves().getFirst().reader(), fields);
        writer.addIndexes(SlowCodecReaderWrapper.wrap(model));
      }
    }
  }

  @Override
  public FieldInfos getFieldInfos() {
    return infos;
  }

  @Override
  public Terms terms(String field) {
    return fields.get(field);
  }

  @Override
  public NumericDocValues getNormValues(String field) {
    FieldModel model = fields.get(field);
    return model.norms(new BitSetIterator(model.docsWithTerms(), maxDoc));
  }

  @Override
  public StoredFields storedFields() {
    return new StoredFields() {
      @Override
      public void document(int doc, StoredFieldVisitor visitor) {}
    };
  }

  @Override
  public int maxDoc() {
    return maxDoc;
  }

  @Override
  public int numDocs() {
    return maxDoc;
  }

  @Override
  public @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }
}
