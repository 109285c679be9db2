package org.eliaspostings.bench.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eliaspostings.bench.data.Format;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.harness.Jvm;
import org.eliaspostings.bench.harness.Measurement;
import org.eliaspostings.bench.harness.Session;
import org.eliaspostings.bench.harness.Suite;
import org.eliaspostings.bench.harness.Table;
import org.eliaspostings.bench.harness.Timing;
import org.eliaspostings.bench.harness.Trial;

/** Page decoding and encoding beside each peer, and decoding under each JVM setting. */
public final class PageSuite implements Suite {
  @Override
  public String name() {
    return "pages";
  }

  @Override
  public void run(Session session) throws IOException {
    PageSample sample;
    try (OpenIndex index = OpenIndex.of(session.workspace().index(Format.LUCENE))) {
      sample = PageSample.draw(index);
    }
    if (sample.pages().isEmpty()) {
      throw new IOException(
          "the corpus is too small: no term is in " + PageSample.SIZE + " documents");
    }
    sample.write(file(session));
    compareDecoders(session, sample);
    comparePeers(session, sample);
  }

  private static void compareDecoders(Session session, PageSample sample) throws IOException {
    Table table = new Table("JVM", "decoder", "Lucene104 ns", "Elias104 ns", "ratio", "by fork");
    for (Jvm jvm : List.of(Jvm.VECTOR, Jvm.AVX2, Jvm.SCALAR)) {
      if (jvm.isAvailable()) {
        List<Measurement> both =
            session.measureSettled(
                Timing.MICRO,
                List.of(
                    trial(session, "decode", Compressor.LUCENE).on(jvm),
                    trial(session, "decode", Compressor.ELIAS).on(jvm)));
        Measurement peer = both.get(0);
        Measurement ours = both.get(1);
        table.row(
            jvm.label(),
            session.decoder(jvm),
            peer.nanos() / sample.values(),
            ours.nanos() / sample.values(),
            ours.over(peer),
            ours.rangeOver(peer));
      }
    }
    session.print(
        "Page decoding",
        "Time for each ID, prefix sum included, over "
            + sample.pages().size()
            + " different full pages of doc gaps.",
        table);
  }

  private static void comparePeers(Session session, PageSample sample) throws IOException {
    List<Compressor> all = List.of(Compressor.values());
    List<Measurement> decoding =
        session.measureSettled(
            Timing.MICRO, all.stream().map(c -> trial(session, "decode", c)).toList());
    List<Measurement> encoding =
        session.measure(Timing.MICRO, all.stream().map(c -> trial(session, "encode", c)).toList());
    int ours = all.indexOf(Compressor.ELIAS);
    double values = sample.values();
    Table table = new Table("compressor", "bits a gap", "decode ns", "ratio", "encode ns", "ratio");
    for (int i = 0; i < all.size(); i++) {
      table.row(
          all.get(i).label,
          all.get(i).codec(sample).encode() / values * Byte.SIZE,
          decoding.get(i).nanos() / values,
          decoding.get(ours).over(decoding.get(i)),
          encoding.get(i).nanos() / values,
          encoding.get(ours).over(encoding.get(i)));
    }
    session.print(
        "Pages beside other compressors", "The same pages, with the vector module.", table);
  }

  private static Trial trial(Session session, String method, Compressor compressor) {
    return Trial.of(PageBenchmark.class, method)
        .with("sample", file(session))
        .with("compressor", compressor);
  }

  private static Path file(Session session) {
    return session.workspace().file("pages.bin");
  }
}
