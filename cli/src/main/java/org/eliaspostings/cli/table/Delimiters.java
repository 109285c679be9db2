package org.eliaspostings.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the delimiter that makes the best table of a text's first lines. */
final class Delimiters {
  /** Commas come late, since they also occur inside the cells of the other dialects. */
  private static final String USUAL = "\t;|,";

  /**
   * What was chosen.
   *
   * @param isDoubtful whether another delimiter does as well, or this one does badly
   */
  record Choice(Sample sample, boolean isDoubtful) {}

  private Delimiters() {}

  /**
   * Tries each delimiter, unless the user or the file names one.
   *
   * @param names what the header must have
   */
  static Choice choose(String head, List<String> names, Table.Request request) throws IOException {
    TableOptions options = request.options();
    int declared =
        options.delimiter != null
            ? options.delimiter
            : Table.declaredDelimiter(head.strip().lines().findFirst().orElse(""));
    if ((declared < 0 || declared == '|') && Drawing.hasBars(head)) {
      return new Choice(Sample.of(head, Dialect.DRAWN), false);
    }
    if (declared >= 0) {
      return new Choice(Sample.of(head, Dialect.of((char) declared, options.quotes)), false);
    }
    List<Sample> samples = new ArrayList<>();
    for (char delimiter : (request.triesSpaces() ? USUAL + " " : USUAL).toCharArray()) {
      samples.add(Sample.of(head, Dialect.of(delimiter, options.quotes)));
    }
    String extension = Table.extension(request.file());
    samples.sort(Comparator.comparingDouble(sample -> -score(sample, names, extension)));
    Sample best = samples.getFirst();
    boolean isTied =
        best.dialect().delimiter() != '\t'
            && samples.stream()
                .skip(1)
                .anyMatch(other -> other.dialect().delimiter() != ' ' && other.evenShare() == 1);
    boolean splitsFew = best.splitShare() > 0 && best.splitShare() < 0.5;
    return new Choice(best, names.isEmpty() && (isTied || splitsFew));
  }

  /** Each term outweighs those after it: the names, then splitting rows, then doing so evenly. */
  private static double score(Sample sample, List<String> names, String extension) {
    char delimiter = sample.dialect().delimiter();
    boolean isPromised = delimiter == (extension.equals("csv") ? ',' : '\t');
    int header = names.isEmpty() ? -1 : sample.rowNaming(names);
    if (header >= 0 && sample.rows().get(header).cells().size() == 1) {
      return 100 + (isPromised ? 1 : 0);
    }
    double share = sample.splitShare();
    double named = header < 0 ? 0 : delimiter == ' ' && sample.usualSize() == 1 ? 50 : 102;
    if (share == 0) {
      boolean isTsv = delimiter == '\t' && extension.equals("tsv");
      return named + (isTsv ? 15 : isPromised ? 1 : 0);
    }
    double splits = share < 0.5 ? 10 : 20;
    if (delimiter == ' ') {
      return named + splits - 1;
    }
    // A tab is seldom part of a text, so uneven rows do not speak against it.
    double even = delimiter == '\t' && isPromised && share >= 0.9 ? 5 : 4 * sample.evenShare();
    return named + splits + even + (sample.hasNumberColumn() ? 0.5 : 0);
  }
}
