package org.eliaspostings.lucene.compat;

import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.Version;
import org.apache.lucene.util.automaton.CompiledAutomaton;

/** The calls whose form depends on the Lucene release. Call {@link #check} before any other. */
public final class Compat {
  private Compat() {}

  /** Turns what would be a linkage error on an unsupported Lucene into a message. */
  public static void check() {
    check(Version.LATEST);
  }

  static void check(Version lucene) {
    if (lucene.major != 10 && (lucene.major != 9 || lucene.minor < 12)) {
      throw new IllegalStateException(
          "This elias-lucene jar supports Lucene 9.12 and 10.x (tested up to 10.6.0), but this is"
              + " Lucene "
              + lucene
              + (lucene.major < 10
                  ? ". No jar supports it: upgrade to Lucene 9.12 (Solr 9.10, OpenSearch 2.19)."
                  : ". Use a later release of elias-lucene that lists it."));
    }
  }

  /** Opens a file that is read once, from start to end. */
  public static ChecksumIndexInput openChecksumInput(Directory directory, String name)
      throws IOException {
    return Running.FILES.openChecksumInput(directory, name);
  }

  /** The context in which the release's default format opens its terms and positions. */
  public static IOContext dataContext(IOContext segment) {
    return Running.FILES.dataContext(segment);
  }

  /** The context in which the release's default format opens its docs. */
  public static IOContext postingsContext(IOContext segment) {
    return Running.FILES.postingsContext(segment);
  }

  /** The context in which the release's default format opens its terms index. */
  public static IOContext indexContext(IOContext segment) {
    return Running.FILES.indexContext(segment);
  }

  /** Says that a stretch of a file will be read soon. Lucene 9.12 has no way to. */
  public static void prefetch(IndexInput input, long offset, long length) throws IOException {
    if (Running.PREFETCHES) {
      input.prefetch(offset, length);
    }
  }

  /**
   * Opens an automaton for one thread.
   *
   * @throws IllegalArgumentException unless its type is {@code NORMAL}, as {@code intersect} must
   */
  public static TermAutomaton automaton(CompiledAutomaton compiled) {
    if (compiled.type != CompiledAutomaton.AUTOMATON_TYPE.NORMAL) {
      throw new IllegalArgumentException(
          "An automaton of type " + compiled.type + " needs CompiledAutomaton.getTermsEnum");
    }
    return compiled.runAutomaton != null
        ? new DeterministicAutomaton(compiled)
        : new LazyAutomaton(compiled);
  }

  /** A view of the source that allocates only to grow. An enum makes one, and keeps it. */
  public static Impacts impacts(ImpactSource source) {
    return Running.IMPACTS.apply(source);
  }

  /** The release's default codec, under its own name, with another format for the chosen fields. */
  public static Codec defaultCodecWith(PostingsFormat format, Predicate<String> chosen) {
    return DefaultCodecs.with(format, chosen);
  }
}
