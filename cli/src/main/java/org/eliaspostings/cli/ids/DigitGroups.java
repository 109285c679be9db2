package org.eliaspostings.cli.ids;

/**
 * Finds out whether a character that seems to separate IDs, as in "1,000", may group thousands. A
 * run is a stretch of values with just that character between them.
 */
final class DigitGroups {
  private final char joiner;
  private final StringBuilder run = new StringBuilder();
  private long runLine;
  private int runValues;
  private long runAsNumber;
  private boolean runIsGrouped;
  private boolean runHasPaddedGroup;
  private long runs;
  private boolean separatesSomewhere;
  private boolean padded;
  private String example = "";
  private long exampleLine;

  DigitGroups(char joiner) {
    this.joiner = joiner;
  }

  void value(CharSequence cell, char before, long line) {
    long digits = Cells.plainDigits(cell);
    if (before != joiner) {
      endRun();
      runs++;
      runLine = line;
      runValues = 1;
      runAsNumber = digits;
      runIsGrouped = digits > 0 && cell.length() <= 3 && cell.charAt(0) != '0';
      runHasPaddedGroup = false;
      run.setLength(0);
    } else if (runIsGrouped) {
      runValues++;
      runAsNumber = 1000 * runAsNumber + digits;
      runIsGrouped = digits >= 0 && cell.length() == 3 && runAsNumber <= Cells.MAX_ID;
      runHasPaddedGroup |= cell.charAt(0) == '0';
      run.append(joiner);
    }
    if (runIsGrouped) {
      run.append(cell);
    } else if (before == joiner) {
      separatesSomewhere = true;
    }
  }

  /** A file's only run, such as "100,200", is a list unless a group starts with a zero. */
  boolean finishAndSuspect() {
    endRun();
    return padded || (exampleLine > 0 && runs > 1 && !separatesSomewhere);
  }

  String example() {
    return example;
  }

  long exampleLine() {
    return exampleLine;
  }

  private void endRun() {
    if (runIsGrouped && runValues > 1) {
      if (exampleLine == 0 || (runHasPaddedGroup && separatesSomewhere && !padded)) {
        example = run.toString();
        exampleLine = runLine;
      }
      padded |= runHasPaddedGroup;
    }
  }
}
