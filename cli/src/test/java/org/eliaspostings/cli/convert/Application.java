package org.eliaspostings.cli.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedSetSortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.BytesRef;

/** A user's program. It calls only what Lucene 9.12 and every 10.x have in common. */
public final class Application {
  /** Enough for a term in every document to need the second level of skip data. */
  private static final int DOCUMENTS = 4400;

  private Application() {}

  /** Writes a plain segment and a compound one, with deletes and updates. */
  public static void write(Path path) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig(withPayloads())
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setUseCompoundFile(false);
    Random random = new Random(3);
    try (Directory directory = new NIOFSDirectory(path);
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (int id = 0; id < DOCUMENTS; id++) {
        writer.addDocument(document(id, random));
        if (id == DOCUMENTS - 100) {
          writer.commit();
          writer.getConfig().setUseCompoundFile(true);
        }
      }
      writer.deleteDocuments(new Term("id", "7"));
      writer.updateNumericDocValue(new Term("tag", "t3"), "rank", -1);
    }
  }

  /** Checks the index, and returns the hits of some searches. */
  public static List<String> search(Path path) throws IOException {
    try (Directory directory = new NIOFSDirectory(path);
        CheckIndex check = new CheckIndex(directory);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      ByteArrayOutputStream log = new ByteArrayOutputStream();
      check.setInfoStream(new PrintStream(log, true, UTF_8));
      if (!check.checkIndex().clean) {
        throw new IOException(log.toString(UTF_8));
      }
      IndexSearcher searcher = new IndexSearcher(reader);
      Sort sort =
          new Sort(new SortField("rank", SortField.Type.LONG), new SortedSetSortField("id", true));
      return List.of(
          Arrays.toString(searcher.search(new TermQuery(new Term("body", "all")), 9).scoreDocs),
          Arrays.toString(searcher.search(new PhraseQuery("body", "w3", "all"), 9).scoreDocs),
          Arrays.toString(searcher.search(new MatchAllDocsQuery(), 9, sort).scoreDocs));
    }
  }

  private static Document document(int id, Random random) {
    FieldType full = new FieldType(TextField.TYPE_NOT_STORED);
    full.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    Document document = new Document();
    String body = "all w" + random.nextInt(9) + " all".repeat(random.nextInt(3));
    document.add(new Field("body", body, full));
    document.add(new KeywordField("id", Integer.toString(id), Field.Store.NO));
    if (id % 2 == 1) {
      document.add(new KeywordField("tag", "t" + id % 7, Field.Store.NO));
      document.add(new KeywordField("tag", "t" + id % 5, Field.Store.NO));
    }
    document.add(new NumericDocValuesField("rank", id));
    return document;
  }

  private static Analyzer withPayloads() {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer words = new StandardTokenizer();
        TokenStream marked =
            new TokenFilter(words) {
              private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
              private int count;

              @Override
              public boolean incrementToken() throws IOException {
                boolean found = input.incrementToken();
                payload.setPayload(new BytesRef("p".repeat(count++ % 3)));
                return found;
              }
            };
        return new TokenStreamComponents(words, marked);
      }
    };
  }
}
