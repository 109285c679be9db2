package org.eliaspostings.cli.collection;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Terminal;

/** Indexes a collection in memory, and shows what came of it. */
final class Indexed {
  private static final Terminal SILENT =
      new Terminal(
          InputStream.nullInputStream(),
          OutputStream.nullOutputStream(),
          OutputStream.nullOutputStream(),
          false);

  private Indexed() {}

  /** The index's one segment, after CheckIndex has passed it. */
  static LeafReader segment(Path file) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    if (Pisa.matches(file)) {
      Pisa.index(file, directory, Codec.getDefault(), SILENT);
    } else {
      Ciff.index(file, directory, Codec.getDefault(), SILENT);
    }
    assertFalse(Arrays.stream(directory.listAll()).anyMatch(name -> name.endsWith(".tmp")));
    try (CheckIndex check = new CheckIndex(directory)) {
      check.setLevel(CheckIndex.Level.MIN_LEVEL_FOR_SLOW_CHECKS);
      check.setThreadCount(1);
      check.setFailFast(true);
      assertTrue(check.checkIndex().clean);
    }
    DirectoryReader reader = DirectoryReader.open(directory);
    assertEquals(1, reader.leaves().size());
    return reader.leaves().getFirst().reader();
  }

  static void assertRefused(Path file, String cause) {
    String message = assertThrows(InputException.class, () -> segment(file)).getMessage();
    assertTrue(message.startsWith(file.getParent().toString()), message);
    assertTrue(message.contains(cause), message);
  }

  /** Each term's list, as doc, freq, doc, freq and so on. */
  static Map<String, List<Integer>> lists(LeafReader segment, String field) throws IOException {
    Map<String, List<Integer>> lists = new TreeMap<>();
    TermsEnum terms = Terms.getTerms(segment, field).iterator();
    while (terms.next() != null) {
      List<Integer> list = new ArrayList<>();
      PostingsEnum postings = terms.postings(null, PostingsEnum.FREQS);
      while (postings.nextDoc() != NO_MORE_DOCS) {
        list.addAll(List.of(postings.docID(), postings.freq()));
      }
      lists.put(terms.term().utf8ToString(), list);
    }
    return lists;
  }

  static List<Integer> norms(LeafReader segment) throws IOException {
    List<Integer> norms = new ArrayList<>();
    NumericDocValues values = segment.getNormValues(CollectionIndex.TEXT_FIELD);
    while (values.nextDoc() != NO_MORE_DOCS) {
      norms.add((int) values.longValue());
    }
    return norms;
  }
}
