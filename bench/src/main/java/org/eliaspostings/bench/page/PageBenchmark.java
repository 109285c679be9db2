package org.eliaspostings.bench.page;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOUtils;
import org.eliaspostings.bench.data.ScratchDirectory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One operation decodes or encodes every page of the sample. */
@State(Scope.Benchmark)
public class PageBenchmark {
  /** The sample's file. */
  @Param("")
  public String sample;

  /** The name of a {@link Compressor}. */
  @Param("ELIAS")
  public String compressor;

  private PageCodec codec;
  private Directory directory;
  private IndexInput in;
  private PageCodec.Decoder decoder;
  private int checksum;

  /** Writes the pages to a mapped file. */
  @Setup
  public void open() throws IOException {
    codec = Compressor.valueOf(compressor).codec(PageSample.read(Path.of(sample)));
    directory = new ScratchDirectory(Path.of(sample));
    in = codec.store(directory);
    decoder = codec.open(in);
  }

  /** Decodes to IDs. */
  @Benchmark
  public int decode() throws IOException {
    decoder.decode((page, ids, from) -> checksum += ids[from + page % PageSample.SIZE]);
    return checksum;
  }

  /** Encodes from IDs. */
  @Benchmark
  public int encode() throws IOException {
    return codec.encode();
  }

  /** Checks the decoder, as the JIT has compiled it. */
  @TearDown
  public void close() throws IOException {
    codec.verify(decoder);
    IOUtils.close(in, directory);
  }
}
