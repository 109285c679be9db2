package org.eliaspostings.cli.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.lucene.util.BytesRef;

/** Names a term in a message, which must stay short whatever bytes the term holds. */
public final class TermText {
  private static final int MAX_QUOTED_BYTES = 60;

  private TermText() {}

  /** The start of a term, in quotes. */
  public static String quote(BytesRef term) {
    int shown = Math.min(term.length, MAX_QUOTED_BYTES);
    String text = new String(term.bytes, term.offset, shown, UTF_8);
    return "'" + text + (shown < term.length ? "...'" : "'");
  }
}
