import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.Version;

/** Wrote the zips in this folder: java -cp lucene-core-VERSION.jar WriteOldIndex.java */
class WriteOldIndex {
  public static void main(String[] args) throws Exception {
    Directory directory = new ByteBuffersDirectory();
    IndexWriterConfig config = new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int id = 0; id < 320; id++) {
        writer.addDocument(document(id));
        if (id == 299) {
          writer.commit();
          writer.getConfig().setUseCompoundFile(false);
        }
      }
      writer.deleteDocuments(new Term("id", "7"));
      writer.updateNumericDocValue(new Term("id", "8"), "rank", -1);
      writer.updateNumericDocValue(new Term("id", "308"), "rank", -1);
      writer.setLiveCommitData(Map.of("version", Version.LATEST.toString()).entrySet());
    }
    Path zip = Path.of("lucene-" + Version.LATEST + ".zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : directory.listAll()) {
        try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
          byte[] bytes = new byte[(int) in.length()];
          in.readBytes(bytes, 0, bytes.length);
          out.putNextEntry(new ZipEntry(name));
          out.write(bytes);
        }
      }
    }
  }

  private static Document document(int id) throws Exception {
    Document document = new Document();
    document.add(new StringField("id", "" + id, Field.Store.YES));
    document.add(new TextField("body", "all all w" + id % 7, Field.Store.NO));
    document.add(new NumericDocValuesField("rank", id));
    document.add(new IntPoint("point", id));
    if (Version.LATEST.major >= 9 && id % 10 == 0) {
      String type = Version.LATEST.minor == 0 ? "KnnVectorField" : "KnnFloatVectorField";
      document.add(
          (IndexableField)
              Class.forName("org.apache.lucene.document." + type)
                  .getConstructor(String.class, float[].class)
                  .newInstance("vector", new float[] {id, 1}));
    }
    return document;
  }
}
