package org.eliaspostings.cli.convert;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.FilterMergePolicy;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Sorter;
import org.apache.lucene.index.SortingCodecReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.Version;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.index.Bisection;
import org.eliaspostings.cli.index.SourceIndex;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Progress;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.lucene.EliasCodecs;
import org.eliaspostings.lucene.guard.GuardCodec;
import org.jspecify.annotations.Nullable;

/**
 * Writes each segment anew with its documents in the order of graph bisection. Deleted documents
 * stay, so that statistics and scores do too.
 */
final class Reorderer {
  private static final Version FIRST_TO_RECORD_BLOCKS = Version.fromBits(9, 9, 0);

  private final Writers writers;
  private final Terminal terminal;

  Reorderer(Writers writers, Terminal terminal) {
    this.writers = writers;
    this.terminal = terminal;
  }

  /** Refuses an index whose order means something, and returns what else the user must know. */
  static Set<String> check(SourceIndex index) {
    Set<String> warnings = new LinkedHashSet<>();
    for (SegmentReader segment : index.segments()) {
      SegmentInfo info = segment.getSegmentInfo().info;
      if (info.getIndexSort() != null) {
        throw new InputException(
            "--reorder cannot keep the index's sort, by " + info.getIndexSort());
      }
      if (info.getHasBlocks() && segment.getFieldInfos().getParentField() == null) {
        throw new InputException(
            "--reorder cannot keep the index's document blocks (nested documents): no parent field"
                + " marks their ends");
      }
      if (!GuardCodec.unguarded(info.getCodec()).getName().matches("Lucene\\d+")) {
        throw new InputException(
            "--reorder writes all data anew, which it cannot do for the codec '%s'"
                .formatted(info.getCodec().getName()));
      }
      if (!info.getMinVersion().onOrAfter(FIRST_TO_RECORD_BLOCKS)) {
        warnings.add(
            "Lucene before 9.9 did not record document blocks; if the source has any, keep it, for"
                + " --reorder has split them");
      }
      if (segment.getFieldInfos().hasVectorValues()) {
        warnings.add("vector graphs and quantization are rebuilt with Lucene's default settings");
      }
    }
    return warnings;
  }

  /** Writes and commits the index, and returns views of the source that its segments must equal. */
  List<CodecReader> write(SourceIndex index, NodeMarks marks, Directory out) throws IOException {
    Bisection.requireHeap(index.reader().maxDoc());
    List<CodecReader> reordered = new ArrayList<>();
    try (Workspace workspace = new Workspace(terminal);
        Progress progress = terminal.progress("Reordering", index.reader().maxDoc())) {
      for (SegmentReader segment : index.segments()) {
        Sorter.DocMap order =
            Bisection.order(segment, weighed(segment), workspace.newDirectory(), workspace.pool());
        requireWholeBlocks(segment, order);
        IndexWriterConfig config = config(index).setCodec(codec(segment, marks));
        append(segment, order, config, out);
        reordered.add(SortingCodecReader.wrap(segment, order, null));
        progress.stepBy(segment.maxDoc());
      }
    }
    try (IndexWriter writer = new IndexWriter(out, config(index))) {
      writer.setLiveCommitData(marks.commitData().entrySet());
      writer.commit();
    }
    return reordered;
  }

  private Codec codec(SegmentReader segment, NodeMarks marks) {
    Codec codec = new ReorderedCodec(segment, writers);
    SegmentInfo source = segment.getSegmentInfo().info;
    boolean guarded = marks.codec(source, writers.writesElias()) instanceof GuardCodec;
    return guarded ? EliasCodecs.guarded(codec) : codec;
  }

  /** The fields that {@code compare} measures by default. */
  private static Set<String> weighed(SegmentReader segment) {
    Set<String> fields = new HashSet<>();
    PostingsGroup.fieldsByGroup(segment.getFieldInfos())
        .forEach((group, names) -> fields.addAll(group.isGeneralPurpose() ? names : Set.of()));
    return fields;
  }

  /** Every document but a parent must still come right before the one that followed it. */
  private static void requireWholeBlocks(SegmentReader segment, Sorter.DocMap order)
      throws IOException {
    if (!segment.getMetaData().hasBlocks()) {
      return;
    }
    NumericDocValues parents =
        segment.getNumericDocValues(segment.getFieldInfos().getParentField());
    for (int doc = 0; parents.nextDoc() != NO_MORE_DOCS; doc++) {
      for (; doc < parents.docID(); doc++) {
        if (order.oldToNew(doc) + 1 != order.oldToNew(doc + 1)) {
          throw new InputException("--reorder cannot keep the index's document blocks");
        }
      }
    }
  }

  private static IndexWriterConfig config(SourceIndex index) {
    FieldInfos fields = FieldInfos.getMergedFieldInfos(index.reader());
    return new IndexWriterConfig()
        .setIndexCreatedVersionMajor(index.commit().getIndexCreatedVersionMajor())
        .setSoftDeletesField(fields.getSoftDeletesField())
        .setParentField(fields.getParentField())
        .setMergePolicy(NoMergePolicy.INSTANCE)
        .setMergeScheduler(new SerialMergeScheduler())
        .setCommitOnClose(false);
  }

  private static void append(
      SegmentReader segment, Sorter.DocMap order, IndexWriterConfig config, Directory out)
      throws IOException {
    config.setMergePolicy(new InOrder(order, segment.getSegmentInfo().info.getUseCompoundFile()));
    try (IndexWriter writer = new IndexWriter(out, config)) {
      writer.addIndexes(new Undeleted(segment));
      Bits live = segment.getLiveDocs();
      if (live != null) {
        try (DirectoryReader written = DirectoryReader.open(writer)) {
          LeafReader added = written.leaves().getLast().reader();
          for (int doc = 0; doc < segment.maxDoc(); doc++) {
            if (!live.get(doc)) {
              writer.tryDeleteDocument(added, order.oldToNew(doc));
            }
          }
        }
      }
      writer.commit();
    } catch (UnsupportedOperationException e) {
      throw new InputException(
          "--reorder writes all data anew, but one of the index's formats can only be read: "
              + e.getMessage(),
          e);
    }
  }

  /** Adds a segment in a given order, and leaves the rest as it was: not merged, not dropped. */
  private static final class InOrder extends FilterMergePolicy {
    private final Sorter.DocMap order;
    private final boolean compound;

    InOrder(Sorter.DocMap order, boolean compound) {
      super(NoMergePolicy.INSTANCE);
      this.order = order;
      this.compound = compound;
    }

    @Override
    public MergeSpecification findMerges(CodecReader... added) {
      MergeSpecification merges = new MergeSpecification();
      merges.add(
          new OneMerge(added) {
            @Override
            public Sorter.DocMap reorder(CodecReader reader, Directory scratch, Executor pool) {
              return order;
            }
          });
      return merges;
    }

    @Override
    public boolean useCompoundFile(SegmentInfos all, SegmentCommitInfo one, MergeContext context) {
      return compound;
    }

    @Override
    public boolean keepFullyDeletedSegment(IOSupplier<CodecReader> segment) {
      return true;
    }
  }

  private static final class Undeleted extends FilterCodecReader {
    Undeleted(CodecReader in) {
      super(in);
    }

    @Override
    public @Nullable Bits getLiveDocs() {
      return null;
    }

    @Override
    public int numDocs() {
      return maxDoc();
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
}
