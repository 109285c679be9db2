package org.eliaspostings.lucene.guard;

/**
 * A guard for each default codec of Lucene, and for OpenSearch's codecs for star trees. Lucene's
 * SPI needs a class for each. Indexes hold these names, so none may ever be removed.
 */
public final class Guards {
  private Guards() {}

  public static final class Lucene912 extends GuardCodec {
    public Lucene912() {
      super("Lucene912");
    }
  }

  public static final class Lucene100 extends GuardCodec {
    public Lucene100() {
      super("Lucene100");
    }
  }

  public static final class Lucene101 extends GuardCodec {
    public Lucene101() {
      super("Lucene101");
    }
  }

  public static final class Lucene103 extends GuardCodec {
    public Lucene103() {
      super("Lucene103");
    }
  }

  public static final class Lucene104 extends GuardCodec {
    public Lucene104() {
      super("Lucene104");
    }
  }

  public static final class Composite912 extends GuardCodec {
    public Composite912() {
      super("Composite912Codec");
    }
  }

  public static final class Composite101 extends GuardCodec {
    public Composite101() {
      super("Composite101Codec");
    }
  }

  public static final class Composite103 extends GuardCodec {
    public Composite103() {
      super("Composite103Codec");
    }
  }

  public static final class Composite104 extends GuardCodec {
    public Composite104() {
      super("Composite104Codec");
    }
  }
}
