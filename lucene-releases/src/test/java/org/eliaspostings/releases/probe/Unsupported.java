package org.eliaspostings.releases.probe;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.eliaspostings.lucene.EliasCodecs;

/** Prints how each way into the format refuses, and then uses Lucene's own codec. */
public final class Unsupported {
  private Unsupported() {}

  public static void main(String[] arguments) throws Exception {
    PostingsFormat format = PostingsFormat.forName("Elias104");
    for (Callable<?> call :
        List.<Callable<?>>of(
            EliasCodecs::allFields,
            () -> EliasCodecs.fields("a"),
            () -> format.fieldsConsumer(null),
            () -> format.fieldsProducer(null))) {
      try {
        call.call();
      } catch (IllegalStateException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
    System.out.println("the default codec finds " + indexAndCount());
  }

  private static int indexAndCount() throws IOException {
    var directory = new ByteBuffersDirectory();
    try (var writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.addDocument(List.of(new TextField("text", "two words", Field.Store.NO)));
    }
    try (var reader = DirectoryReader.open(directory)) {
      return new IndexSearcher(reader).count(new PhraseQuery("text", "two", "words"));
    }
  }
}
