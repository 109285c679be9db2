package org.eliaspostings.lucene.guard;

/**
 * A guard for each default codec since Lucene 9.0, and for OpenSearch's codecs for star trees.
 * Lucene's SPI needs a class for each. Indexes hold these names, so none may ever be removed.
 */
public final class Guards {
  private Guards() {}

  public static final class Lucene90 extends GuardCodec {
    public Lucene90() {
      super("Lucene90");
    }
  }

  public static final class Lucene91 extends GuardCodec {
    public Lucene91() {
      super("Lucene91");
    }
  }

  public static final class Lucene92 extends GuardCodec {
    public Lucene92() {
      super("Lucene92");
    }
  }

  public static final class Lucene94 extends GuardCodec {
    public Lucene94() {
      super("Lucene94");
    }
  }

  public static final class Lucene95 extends GuardCodec {
    public Lucene95() {
      super("Lucene95");
    }
  }

  public static final class Lucene99 extends GuardCodec {
    public Lucene99() {
      super("Lucene99");
    }
  }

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
