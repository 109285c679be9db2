package org.eliaspostings.cli.io;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Collects what was guessed about an input, to be said once the input has been read: a refusal then
 * stays one line, and a thousand shards do not give a thousand.
 */
public final class Notes {
  /** Notes are alike if they differ only in numbers and quoted values. */
  private static final Pattern PARTICULARS = Pattern.compile("'.*'|\\d+", Pattern.DOTALL);

  private record Tally(String first, long count) {}

  private final Map<String, Tally> byTopic = new LinkedHashMap<>();

  /** Notes something about a file. */
  public void add(String file, String note) {
    byTopic.merge(
        PARTICULARS.matcher(note).replaceAll(""),
        new Tally(file + ": " + note, 1),
        (old, again) -> new Tally(old.first(), old.count() + 1));
  }

  /** Notes something about a line, counted from 1. */
  public void add(String file, long line, String note) {
    add(file, "line " + line + ": " + note);
  }

  /** Passes on the first of each kind of note. */
  public void sayTo(Consumer<String> listener) {
    for (Tally tally : byTopic.values()) {
      long others = tally.count() - 1;
      listener.accept(tally.first() + (others == 0 ? "" : " (and " + others + " more like it)"));
    }
  }
}
