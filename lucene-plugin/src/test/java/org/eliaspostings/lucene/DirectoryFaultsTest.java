package org.eliaspostings.lucene;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.tests.store.MockDirectoryWrapper;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.docvalues.ValueSegments;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.support.Checks;
import org.eliaspostings.lucene.support.DocValuesChecks;
import org.eliaspostings.lucene.support.Twins;

/** Whatever the disk does while we index and merge, the last commit survives and nothing leaks. */
public class DirectoryFaultsTest extends LuceneTestCase {
  private static final int COMMITTED_DOCS = 300;

  /** Its doc values share the postings' dictionary once it is merged. */
  private static final String KEYWORD = Twins.KEYWORD;

  private static final String VALUE = "value";

  private Directory committed;

  @Override
  public void setUp() throws Exception {
    super.setUp();
    committed = new ByteBuffersDirectory();
    // Not compound, so that the format opens this segment's files through the faulty directory.
    try (var writer = new IndexWriter(committed, config().setUseCompoundFile(false))) {
      addDocs(writer, COMMITTED_DOCS);
    }
  }

  public void testDiskFull() throws IOException {
    long used = 0;
    for (String file : committed.listAll()) {
      used += committed.fileLength(file);
    }
    int failures = 0;
    // More and more room, until the work fits.
    for (long room = 1 + random().nextInt(2000); ; room += room + random().nextInt(2000)) {
      MockDirectoryWrapper directory = copy();
      directory.setMaxSizeInBytes(used + room);
      if (survives(directory)) {
        break;
      }
      failures++;
    }
    assertTrue(failures > 0);
  }

  public void testRandomIoErrors() throws IOException {
    for (int round = atLeast(5); round > 0; round--) {
      MockDirectoryWrapper directory = copy();
      directory.setRandomIOExceptionRate(0.02);
      directory.setRandomIOExceptionRateOnOpen(0.01);
      survives(directory);
    }
  }

  /** Random errors seldom hit the short moments in which the format has files half open. */
  public void testErrorWhileTheFormatOpensOrClosesFiles() throws IOException {
    for (String method :
        List.of(
            "writeSection",
            "fieldsProducer",
            "writeHeader",
            "close",
            "match",
            "writeMeta",
            "openOwn")) {
      for (int round = atLeast(2); round >= 0; round--) {
        MockDirectoryWrapper directory = copy();
        directory.setFailOnOpenInput(true);
        directory.setFailOnCreateOutput(true);
        var failure = new FailInFormat(method, round == 0 ? 0 : random().nextInt(12));
        directory.failOn(failure);
        boolean finished = survives(directory, failure::clearDoFail);
        // The work may hold fewer operations than a later failure waits for.
        assertTrue("nothing failed in " + method, failure.hasFired() || round > 0);
        assertEquals(method, failure.hasFired(), !finished);
      }
    }
  }

  public void testCrash() throws IOException {
    for (int round = atLeast(2); round > 0; round--) {
      MockDirectoryWrapper directory = copy();
      // The writer of a crashed machine never gets to release its lock or clean up.
      directory.setAssertNoUnrefencedFilesOnClose(false);
      var writer = new IndexWriter(directory, config());
      addDocs(writer, 50);
      writer.commit();
      addDocs(writer, 50);
      writer.forceMerge(1);
      directory.crash();
      IOUtils.closeWhileHandlingException(writer::rollback);
      directory.clearCrash();
      assertIntact(directory, COMMITTED_DOCS + 50);
    }
  }

  private boolean survives(MockDirectoryWrapper directory) throws IOException {
    return survives(directory, () -> {});
  }

  /** Indexes and merges, checks what is left, and tells whether the work got through. */
  private boolean survives(MockDirectoryWrapper directory, Runnable disarm) throws IOException {
    IndexWriter writer = null;
    boolean finished = false;
    boolean committing = false;
    try {
      writer = new IndexWriter(directory, config());
      addDocs(writer, 20);
      writer.deleteDocuments(new Term(Twins.ID, "absent"));
      writer.forceMerge(1);
      committing = true;
      writer.commit();
      finished = true;
    } catch (IOException | UncheckedIOException | IllegalStateException fault) {
      // Lucene itself reports a file that fails to open as corruption, with that cause.
      assertFalse(
          fault.toString(),
          fault instanceof CorruptIndexException && !isMissingFile(fault.getCause()));
    }
    disarm.run();
    directory.setMaxSizeInBytes(0);
    directory.setRandomIOExceptionRate(0);
    directory.setRandomIOExceptionRateOnOpen(0);
    if (writer != null) {
      writer.rollback();
    }
    // A commit that failed in its last step may still have landed.
    boolean landed =
        finished
            || (committing
                && SegmentInfos.getLastCommitGeneration(directory)
                    > SegmentInfos.getLastCommitGeneration(committed));
    assertIntact(directory, COMMITTED_DOCS + (landed ? 20 : 0));
    return finished;
  }

  private static boolean isMissingFile(Throwable cause) {
    return cause instanceof FileNotFoundException || cause instanceof NoSuchFileException;
  }

  private static void assertIntact(MockDirectoryWrapper directory, int docs) throws IOException {
    assertEquals("open files", 0, directory.getFileHandleCount());
    try (directory;
        var reader = DirectoryReader.open(directory)) {
      assertEquals(docs, reader.numDocs());
      for (LeafReaderContext leaf : reader.leaves()) {
        LeafReader segment = leaf.reader();
        segment.checkIntegrity();
        Checks.assertSamePostings(
            segment.terms(Twins.lucene(FieldKind.EVERYTHING)),
            segment.terms(Twins.elias(FieldKind.EVERYTHING)));
        assertEquals(
            DocValuesChecks.termsOf(segment.getSortedDocValues(VALUE).termsEnum()),
            DocValuesChecks.termsOf(segment.getSortedSetDocValues(KEYWORD).termsEnum()));
        boolean isMerged = segment.maxDoc() > COMMITTED_DOCS;
        assertEquals(isMerged, ValueSegments.sharesTerms(segment, KEYWORD));
      }
    }
  }

  private MockDirectoryWrapper copy() throws IOException {
    var files = new ByteBuffersDirectory();
    for (String file : committed.listAll()) {
      files.copyFrom(committed, file, file, IOContext.DEFAULT);
    }
    var directory = new MockDirectoryWrapper(random(), files);
    directory.setThrottling(MockDirectoryWrapper.Throttling.NEVER);
    directory.setCheckIndexOnClose(false);
    return directory;
  }

  private static IndexWriterConfig config() {
    return new IndexWriterConfig()
        .setCodec(EliasCodecs.withDocValues(Twins.codec(Coding.ADAPTIVE)))
        .setMergeScheduler(new SerialMergeScheduler())
        .setUseCompoundFile(random().nextBoolean());
  }

  private static void addDocs(IndexWriter writer, int docs) throws IOException {
    for (int id = 0; id < docs; id++) {
      Document document = Twins.document(random(), id);
      document.add(new KeywordField(KEYWORD, "k" + id, Field.Store.NO));
      document.add(new SortedDocValuesField(VALUE, new BytesRef("k" + id)));
      writer.addDocument(document);
    }
  }

  /** Fails once, in a method of ours, after letting some operations there pass. */
  private static final class FailInFormat extends MockDirectoryWrapper.Failure {
    private final String method;
    private int toPass;

    FailInFormat(String method, int toPass) {
      this.method = method;
      this.toPass = toPass;
      setDoFail();
    }

    boolean hasFired() {
      return toPass < 0;
    }

    @Override
    public void eval(MockDirectoryWrapper directory) throws IOException {
      if (doFail
          && toPass >= 0
          && StackWalker.getInstance().walk(frames -> frames.anyMatch(this::matches))
          && toPass-- == 0) {
        throw new MockDirectoryWrapper.FakeIOException();
      }
    }

    private boolean matches(StackWalker.StackFrame frame) {
      return frame.getMethodName().equals(method)
          && frame.getClassName().startsWith("org.eliaspostings.");
    }
  }
}
