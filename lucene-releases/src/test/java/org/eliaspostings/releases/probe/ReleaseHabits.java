package org.eliaspostings.releases.probe;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.eliaspostings.lucene.EliasCodecs;
import org.eliaspostings.lucene.compat.Compat;

/** Checks that we follow the running release's default codec where we say that we do. */
final class ReleaseHabits {
  private ReleaseHabits() {}

  /** Takes an index in the default format, without compound files. */
  static void check(Directory stock) throws IOException {
    Map<String, IOContext> contexts = new HashMap<>();
    DirectoryReader.open(
            new FilterDirectory(stock) {
              @Override
              public IndexInput openInput(String name, IOContext context) throws IOException {
                contexts.put(IndexFileNames.getExtension(name), context);
                return super.openInput(name, context);
              }
            })
        .close();
    // Before 10.3 this is the segment's own context. From then on, a format replaces all hints.
    IOContext segment = contexts.get("pos");
    Expect.same(contexts.get("tim"), Compat.dataContext(segment), "the terms' context");
    Expect.same(contexts.get("doc"), Compat.postingsContext(segment), "the docs' context");
    Expect.same(contexts.get("tip"), Compat.indexContext(segment), "the index's context");

    Codec some = EliasCodecs.fields("chosen");
    Expect.same("Elias" + some.getName(), EliasCodecs.guarded(some).getName(), "the guard");
    Expect.same("Elias104", formatName(some, "chosen"), "a chosen field");
    Expect.same(formatName(Codec.getDefault(), "other"), formatName(some, "other"), "another");
  }

  private static String formatName(Codec codec, String field) {
    return ((PerFieldPostingsFormat) codec.postingsFormat())
        .getPostingsFormatForField(field)
        .getName();
  }
}
