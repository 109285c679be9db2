package org.eliaspostings.bench.size;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.Keys;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.data.Shape;
import org.eliaspostings.bench.data.Workspace;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;

/** The size of all the format's files, for each shape of field. */
public final class SizeSuite implements Suite {
  private static final int LONG_DOCUMENT = 16_000;
  private static final int RANDOM_KEY_BYTES = 16;

  @Override
  public String name() {
    return "sizes";
  }

  @Override
  public List<String> classes() {
    return List.of(
        "docs",
        "freqs",
        "positions",
        "offsets",
        "long-documents",
        "features",
        "lines-as-keys",
        "uuids",
        "serials",
        "urls",
        "random-bytes");
  }

  @Override
  public void run(Session session) throws IOException {
    Table table =
        new Table(
            "field",
            "documents",
            Format.LUCENE.label() + " bytes",
            Format.ADAPTIVE.label() + " bytes",
            "ratio");
    for (String field : session.settings().choose(classes(), List.of(".*"))) {
      try (OpenIndex peer = OpenIndex.of(index(session, field, Format.LUCENE));
          OpenIndex ours = OpenIndex.of(index(session, field, Format.ADAPTIVE))) {
        double peerBytes = (double) peer.postingsBytes();
        double ourBytes = (double) ours.postingsBytes();
        table.row(
            field,
            Table.count(peer.reader().maxDoc()),
            peerBytes,
            ourBytes,
            Table.sizeRatio(ourBytes / peerBytes));
      }
    }
    session.print("Sizes", "All the format's files, in one segment.", table);
  }

  private static Path index(Session session, String field, Format format) throws IOException {
    Workspace workspace = session.workspace();
    long limit = session.settings().characters();
    return switch (field) {
      case "docs" -> reduced(workspace, field, IndexOptions.DOCS, format);
      case "freqs" -> reduced(workspace, field, IndexOptions.DOCS_AND_FREQS, format);
      case "positions" -> workspace.index(format);
      case "offsets" -> workspace.index(Shape.OFFSETS, limit, format);
      case "features" -> workspace.index(Shape.FEATURES, limit, format);
      case "lines-as-keys" -> workspace.index(Shape.KEY, limit, format);
      case "long-documents" -> workspace.index("long", limit, format, SizeSuite::addJoined);
      case "uuids" -> Keys.UUIDS.index(workspace, Keys.USUAL_COUNT, format);
      case "serials" -> Keys.SERIALS.index(workspace, Keys.USUAL_COUNT, format);
      case "urls" -> Keys.URLS.index(workspace, Keys.USUAL_COUNT, format);
      case "random-bytes" -> workspace.index(field, field, format, SizeSuite::addRandomKeys);
      default -> throw new AssertionError(field);
    };
  }

  /** Copies less of the corpus's index, which is quicker than analysing the text again. */
  static Path reduced(Workspace workspace, String name, IndexOptions options, Format format)
      throws IOException {
    return workspace.index(
        name,
        workspace.corpus().fingerprint(),
        format,
        writer -> {
          try (OpenIndex full = OpenIndex.of(workspace.index(Format.LUCENE))) {
            writer.addIndexes(
                SlowCodecReaderWrapper.wrap(new ReducedReader(full.segments()[0], options)));
          }
        });
  }

  private static void addJoined(IndexWriter writer, Iterator<String> lines) throws IOException {
    Stream<String> joined =
        Stream.generate(
                () -> {
                  StringBuilder text = new StringBuilder();
                  while (text.length() < LONG_DOCUMENT && lines.hasNext()) {
                    text.append(lines.next()).append('\n');
                  }
                  return text.toString();
                })
            .takeWhile(text -> !text.isEmpty());
    Shape.TEXT.addAll(writer, joined.iterator());
  }

  private static void addRandomKeys(IndexWriter writer) throws IOException {
    Random random = new Random(1);
    for (int doc = 0; doc < Keys.USUAL_COUNT; doc++) {
      byte[] key = new byte[RANDOM_KEY_BYTES];
      random.nextBytes(key);
      writer.addDocument(List.of(new StringField(Corpus.FIELD, new BytesRef(key), Field.Store.NO)));
    }
  }
}
