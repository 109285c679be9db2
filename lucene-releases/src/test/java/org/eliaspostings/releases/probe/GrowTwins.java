package org.eliaspostings.releases.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.Version;
import org.eliaspostings.lucene.EliasCodecs;

/**
 * Gives one round of updates to two indexes, one in Elias104 and one in the default format, and
 * compares them before and after a merge. Arguments: their parent folder, and the round, from 1.
 * After the first round, the merged segment is guarded.
 */
public final class GrowTwins {
  private static final int DOCS_IN_ROUND = 12_000;

  private GrowTwins() {}

  public static void main(String[] arguments) throws IOException {
    Sandbox.enterOnJava17();
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    int round = Integer.parseInt(arguments[1]);
    Codec codec = EliasCodecs.allFields();
    Expect.same(Codec.getDefault().getName(), codec.getName(), "the codec's name");
    try (Directory stock = FSDirectory.open(folder.resolve("stock"));
        Directory elias = FSDirectory.open(folder.resolve("elias"))) {
      Expect.same(round > 1, DirectoryReader.indexExists(elias), "an earlier round's index");
      update(stock, Codec.getDefault(), round);
      update(elias, codec, round);
      compare(stock, elias, round);
      merge(stock, Codec.getDefault());
      merge(elias, round > 1 ? EliasCodecs.guarded(codec) : codec);
      compare(stock, elias, round);
      try (var checker = new CheckIndex(elias)) {
        checker.setFailFast(true);
        Expect.same(true, checker.checkIndex().clean, "CheckIndex");
      }
      ReleaseHabits.check(stock);
      printDigests(elias);
    }
    System.out.println("round " + round + " agrees on Lucene " + Version.LATEST);
  }

  /** Flushes and merges go by counts alone, so that every release makes the same segments. */
  private static IndexWriter writer(Directory directory, Codec codec) throws IOException {
    var merges = new LogDocMergePolicy();
    merges.setNoCFSRatio(0);
    return new IndexWriter(
        directory,
        new IndexWriterConfig()
            .setCodec(codec)
            .setMaxBufferedDocs(DOCS_IN_ROUND * 3 / 4)
            .setRAMBufferSizeMB(IndexWriterConfig.DISABLE_AUTO_FLUSH)
            .setMergeScheduler(new SerialMergeScheduler())
            .setMergePolicy(merges));
  }

  private static void update(Directory directory, Codec codec, int round) throws IOException {
    var random = new Random(round);
    try (IndexWriter writer = writer(directory, codec)) {
      for (int number = (round - 1) * DOCS_IN_ROUND; number < round * DOCS_IN_ROUND; number++) {
        String key = "k" + (number % 10 == 9 ? random.nextInt(number) : number);
        writer.updateDocument(new Term(Documents.KEY, key), Documents.draw(key, random));
      }
      writer.deleteDocuments(new Term(Documents.TEXT, "w" + (200 + round)));
    }
  }

  private static void merge(Directory directory, Codec codec) throws IOException {
    try (IndexWriter writer = writer(directory, codec)) {
      writer.forceMerge(1);
    }
  }

  private static void compare(Directory stock, Directory elias, int round) throws IOException {
    try (var expected = DirectoryReader.open(stock);
        var actual = DirectoryReader.open(elias)) {
      Expect.same(expected.leaves().size(), actual.leaves().size(), "segments");
      var random = new Random(round);
      for (LeafReaderContext leaf : actual.leaves()) {
        for (FieldInfo field : leaf.reader().getFieldInfos()) {
          String format = field.getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
          Expect.same("Elias104", format, field.name);
          new FieldComparison(field.name, random)
              .compare(
                  expected.leaves().get(leaf.ord).reader().terms(field.name),
                  leaf.reader().terms(field.name));
        }
      }
      Queries.compare(expected, actual, random);
    }
  }

  /** Of each file of ours, less the segment's random ID and the checksum that covers it. */
  private static void printDigests(Directory directory) throws IOException {
    for (String name : directory.listAll()) {
      if (!name.contains("Elias104")) {
        continue;
      }
      try (IndexInput input = directory.openInput(name, IOContext.READONCE)) {
        byte[] bytes = new byte[(int) input.length() - CodecUtil.footerLength()];
        input.readBytes(bytes, 0, bytes.length);
        input.seek(Integer.BYTES);
        int id = CodecUtil.headerLength(input.readString());
        Arrays.fill(bytes, id, id + StringHelper.ID_LENGTH, (byte) 0);
        var checksum = new CRC32();
        checksum.update(bytes);
        System.out.println("digest " + name + " " + bytes.length + " " + checksum.getValue());
      }
    }
  }
}
