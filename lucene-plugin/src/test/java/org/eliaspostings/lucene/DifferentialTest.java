package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOSupplier;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.model.FieldKind;
import org.eliaspostings.lucene.model.FieldModel;
import org.eliaspostings.lucene.model.ModelSegment;
import org.eliaspostings.lucene.model.RandomFields;
import org.eliaspostings.lucene.model.Spread;
import org.eliaspostings.lucene.support.Checks;
import org.eliaspostings.lucene.support.RandomWalk;
import org.eliaspostings.lucene.support.Twins;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Drives Elias104 beside Lucene104. Set {@code elias.seed} and {@code elias.rounds} for more. */
class DifferentialTest {
  private static final int THREADS = 3;
  private static final int IDS = 1500;

  static LongStream seeds() {
    long first = Long.getLong("elias.seed", 0);
    return LongStream.range(first, first + Integer.getInteger("elias.rounds", 2));
  }

  /** Every other seed is adaptive, which has the most modes. */
  private static Coding coding(long seed) {
    return seed % 2 == 0 ? Coding.ADAPTIVE : seed % 4 == 1 ? Coding.GAMMA : Coding.DELTA;
  }

  @ParameterizedTest(name = "elias.seed={0}")
  @MethodSource("seeds")
  void listsOfEveryShapeReadAlike(long seed) throws Exception {
    var random = new Random(Spread.noise(seed));
    for (FieldKind kind : FieldKind.all()) {
      FieldModel field = RandomFields.draw(random, kind);
      var directory = new ByteBuffersDirectory();
      var elias = new Elias104PostingsFormat(coding(seed));
      try (var expected =
              new ModelSegment(directory, PostingsFormat.forName("Lucene104"), field).open();
          var actual = new ModelSegment(directory, elias, field).open()) {
        Terms wanted = expected.terms(field.name());
        Terms found = actual.terms(field.name());
        Checks.assertSamePostings(field, found);
        IOSupplier<NumericDocValues> norms =
            () -> field.norms(DocIdSetIterator.all(field.maxDoc()));
        inThreads(seed, random, own -> RandomWalk.compare(own, wanted, found, norms, 3));
      }
    }
  }

  @ParameterizedTest(name = "elias.seed={0}")
  @MethodSource("seeds")
  void updatesDeletesAndMergesLeaveTheSamePostings(long seed) throws Exception {
    var random = new Random(Spread.noise(seed));
    var config =
        new IndexWriterConfig()
            .setCodec(Twins.codec(coding(seed)))
            .setMaxBufferedDocs(random.nextInt(50, 400))
            .setUseCompoundFile(random.nextBoolean());
    if (random.nextBoolean()) {
      config.setIndexSort(new Sort(new SortField(Twins.RANK, SortField.Type.LONG)));
    }
    try (var directory = new ByteBuffersDirectory();
        var writer = new IndexWriter(directory, config)) {
      inThreads(seed, random, own -> edit(own, writer));
      writer.forceMerge(random.nextInt(1, 3));
      writer.commit();
      try (var reader = DirectoryReader.open(directory)) {
        inThreads(seed, random, own -> Twins.assertAlike(own, reader));
      }
      Checks.assertCleanIndex(directory);
    }
  }

  private static void edit(Random random, IndexWriter writer) throws IOException {
    int searchAt = random.nextInt(IDS / 2);
    for (int step = 0; step < IDS / 2; step++) {
      int id = random.nextInt(IDS);
      var key = new Term(Twins.ID, Integer.toString(id));
      switch (random.nextInt(10)) {
        case 0 -> writer.deleteDocuments(key);
        case 1, 2, 3 -> writer.updateDocument(key, Twins.document(random, id));
        default -> writer.addDocument(Twins.document(random, id));
      }
      if (random.nextInt(400) == 0) {
        writer.deleteDocuments(new Term(Twins.elias(FieldKind.DOCS), "w" + random.nextInt(8, 64)));
        writer.forceMergeDeletes();
      }
      if (step == searchAt) {
        try (var reader = DirectoryReader.open(writer)) {
          Twins.assertAlike(random, reader);
        }
      }
    }
  }

  private static void inThreads(long seed, Random random, IOConsumer<Random> work)
      throws InterruptedException {
    List<Callable<Object>> tasks = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      var own = new Random(random.nextLong());
      tasks.add(
          () -> {
            work.accept(own);
            return own;
          });
    }
    try (var threads = Executors.newFixedThreadPool(THREADS)) {
      for (Future<Object> task : threads.invokeAll(tasks)) {
        if (task.state() == Future.State.FAILED) {
          fail("with -Delias.seed=" + seed + ": " + task.exceptionNow(), task.exceptionNow());
        }
      }
    }
  }
}
