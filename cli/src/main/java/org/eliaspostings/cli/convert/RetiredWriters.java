package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.PostingsFormat;

/**
 * Writes files for earlier Lucene releases, whose formats today's Lucene can only read.
 *
 * <p>The build copies each writer's classes from a release that had them into a folder of
 * resources. This loader prefers that folder, and links the classes to today's Lucene for all else.
 * Only their writing side links, so the files are read through lucene-backward-codecs.
 */
final class RetiredWriters extends ClassLoader {
  private static final RetiredWriters LUCENE_10_0 = new RetiredWriters("10.0.0");
  private static final RetiredWriters LUCENE_10_1 = new RetiredWriters("10.1.0");
  private static final RetiredWriters LUCENE_10_3 = new RetiredWriters("10.3.2");

  private final String folder;

  private RetiredWriters(String release) {
    super(RetiredWriters.class.getClassLoader());
    folder = "lucene-" + release + "/";
  }

  /** The default postings of Lucene 9.12 and 10.0. */
  static PostingsFormat lucene912() {
    return LUCENE_10_0.make(PostingsFormat.class, "lucene912.Lucene912PostingsFormat");
  }

  /** The default postings of Lucene 10.1 and 10.2. */
  static PostingsFormat lucene101() {
    return LUCENE_10_1.make(PostingsFormat.class, "lucene101.Lucene101PostingsFormat");
  }

  /** The default postings of Lucene 10.3. */
  static PostingsFormat lucene103() {
    return LUCENE_10_3.make(PostingsFormat.class, "lucene103.Lucene103PostingsFormat");
  }

  /** Lucene90 doc values in their first version, which every release since 9.0 reads. */
  static DocValuesFormat firstDocValues() {
    return LUCENE_10_3.make(DocValuesFormat.class, "lucene90.Lucene90DocValuesFormat");
  }

  private <T> T make(Class<T> type, String name) {
    try {
      Class<?> format = loadClass("org.apache.lucene.codecs." + name);
      assert format.getClassLoader() == this : "the build did not copy " + name;
      return format.asSubclass(type).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load " + name + " from " + folder, e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    String resource = folder + name.replace('.', '/') + ".class";
    try (InputStream in = RetiredWriters.class.getResourceAsStream(resource)) {
      if (in == null) {
        return super.loadClass(name, resolve);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
