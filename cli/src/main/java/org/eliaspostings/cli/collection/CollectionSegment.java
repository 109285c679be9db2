package org.eliaspostings.cli.collection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.NormsConsumer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.StoredFieldsWriter;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValuesSkipIndexType;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.VectorEncoding;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.TrackingDirectoryWrapper;
import org.apache.lucene.util.InfoStream;
import org.apache.lucene.util.SmallFloat;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.Version;
import org.eliaspostings.cli.index.PostingsCheck;
import org.eliaspostings.cli.index.TermsByField;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;

/**
 * Writes a collection as an index of one segment. It drives the codec itself, because the lists are
 * already inverted and IndexWriter takes only documents.
 */
final class CollectionSegment {
  private final SpilledCollection collection;
  private final Scratch scratch;
  private final Directory directory;
  private final TrackingDirectoryWrapper files;
  private final Codec codec;
  private final SegmentInfo segment;
  private final FieldInfo text;
  private final FieldInfo id;

  private CollectionSegment(
      SpilledCollection collection,
      boolean hasFreqs,
      Scratch scratch,
      Directory directory,
      Codec codec) {
    this.collection = collection;
    this.scratch = scratch;
    this.directory = directory;
    this.codec = codec;
    files = new TrackingDirectoryWrapper(directory);
    segment =
        new SegmentInfo(
            directory,
            Version.LATEST,
            Version.LATEST,
            "_0",
            collection.documentCount(),
            /* isCompoundFile= */ false,
            /* hasBlocks= */ false,
            codec,
            Map.of("source", "collection"),
            StringHelper.randomId(),
            Map.of(),
            /* indexSort= */ null);
    IndexOptions options = hasFreqs ? IndexOptions.DOCS_AND_FREQS : IndexOptions.DOCS;
    text =
        indexedField(
            CollectionIndex.TEXT_FIELD, 0, options, collection.hasLengths(), DocValuesType.NONE);
    id = indexedField(CollectionIndex.ID_FIELD, 1, IndexOptions.DOCS, false, DocValuesType.BINARY);
  }

  interface Reader {
    void readInto(SpilledCollection collection) throws IOException;
  }

  /** Reads a collection, commits it to an empty directory, and verifies what was written. */
  static void index(
      Path source,
      Reader reader,
      boolean hasFreqs,
      Directory directory,
      Codec codec,
      Terminal terminal)
      throws IOException {
    try (Scratch scratch = new Scratch(directory)) {
      SpilledCollection collection = new SpilledCollection(source, scratch);
      reader.readInto(collection);
      if (collection.documentCount() == 0) {
        throw new InputException(source + ": the collection is empty: it has no documents");
      }
      new CollectionSegment(collection, hasFreqs, scratch, directory, codec).write(terminal);
    }
  }

  private void write(Terminal terminal) throws IOException {
    SortedMap<String, Terms> terms = new TreeMap<>();
    List<FieldInfo> fields = new ArrayList<>(List.of(text));
    terms.put(text.name, collection.textTerms(text.getIndexOptions() != IndexOptions.DOCS));
    NormsProducer norms;
    try (Progress progress = terminal.progress("Storing documents", segment.maxDoc())) {
      norms = writeDocuments(progress);
    }
    if (collection.hasNames()) {
      terms.put(id.name, collection.nameTerms());
      fields.add(id);
    }
    FieldInfos fieldInfos = new FieldInfos(fields.toArray(FieldInfo[]::new));
    SegmentWriteState state =
        new SegmentWriteState(
            InfoStream.NO_OUTPUT, files, segment, fieldInfos, null, IOContext.DEFAULT);
    if (text.hasNorms()) {
      try (NormsConsumer consumer = codec.normsFormat().normsConsumer(state)) {
        consumer.addNormsField(text, norms);
      }
    }
    if (collection.hasNames()) {
      try (DocValuesConsumer consumer = codec.docValuesFormat().fieldsConsumer(state)) {
        consumer.addBinaryField(id, collection.nameValues());
      }
    }
    long termCount = 0;
    for (Terms field : terms.values()) {
      termCount += field.size();
    }
    try (Progress progress = terminal.progress("Writing terms", termCount);
        FieldsConsumer consumer = codec.postingsFormat().fieldsConsumer(state)) {
      consumer.write(new TermsByField(terms, progress), norms);
    }
    commit(fieldInfos);
    try (Progress progress = terminal.progress("Verifying terms", termCount)) {
      verify(new TermsByField(terms, progress));
    }
  }

  private void verify(TermsByField expected) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      LeafReader written = reader.leaves().getFirst().reader();
      written.checkIntegrity();
      for (String field : expected) {
        PostingsCheck.requireSame(field, expected.terms(field), written.terms(field));
      }
    }
  }

  /** Stores the documents' names, and returns their norms. */
  private NormsProducer writeDocuments(Progress progress) throws IOException {
    IndexOutput norms = scratch.create();
    try (StoredFieldsWriter stored =
        codec.storedFieldsFormat().fieldsWriter(files, segment, IOContext.DEFAULT)) {
      collection.forEachDocument(
          (doc, length, name) -> {
            progress.stepBy(1);
            stored.startDocument();
            if (name.length > 0) {
              stored.writeField(id, new String(name.bytes, name.offset, name.length, UTF_8));
            }
            stored.finishDocument();
            // Lucene demands a norm of 0 exactly where a document has no terms.
            norms.writeByte(
                collection.hasPostings(doc) ? SmallFloat.intToByte4(Math.max(1, length)) : 0);
          });
      stored.finish(segment.maxDoc());
    }
    IndexInput written = scratch.reopen(norms);
    return new SpilledNorms(written.randomAccessSlice(0, written.length()));
  }

  private void commit(FieldInfos fieldInfos) throws IOException {
    codec.fieldInfosFormat().write(files, segment, "", fieldInfos, IOContext.DEFAULT);
    segment.setFiles(files.getCreatedFiles());
    codec.segmentInfoFormat().write(directory, segment, IOContext.DEFAULT);
    directory.sync(segment.files());
    SegmentInfos commit = new SegmentInfos(Version.LATEST.major);
    commit.add(new SegmentCommitInfo(segment, 0, 0, -1, -1, -1, StringHelper.randomId()));
    commit.counter = 1;
    commit.commit(directory);
  }

  private static FieldInfo indexedField(
      String name, int number, IndexOptions options, boolean hasNorms, DocValuesType docValues) {
    return new FieldInfo(
        name,
        number,
        /* storeTermVector= */ false,
        /* omitNorms= */ !hasNorms,
        /* storePayloads= */ false,
        options,
        docValues,
        DocValuesSkipIndexType.NONE,
        /* dvGen= */ -1,
        new HashMap<>(),
        /* pointDimensionCount= */ 0,
        /* pointIndexDimensionCount= */ 0,
        /* pointNumBytes= */ 0,
        /* vectorDimension= */ 0,
        VectorEncoding.FLOAT32,
        VectorSimilarityFunction.EUCLIDEAN,
        /* softDeletesField= */ false,
        /* isParentField= */ false);
  }
}
