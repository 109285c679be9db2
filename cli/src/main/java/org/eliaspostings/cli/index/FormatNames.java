package org.eliaspostings.cli.index;

import java.util.regex.Pattern;

/** Tells the postings formats that can stand in for each other from the special ones. */
public final class FormatNames {
  private static final Pattern GENERAL_PURPOSE = Pattern.compile("(Lucene|Elias)\\d+");

  private FormatNames() {}

  /** Whether a format is ours or a default of some Lucene release, and so adds no feature. */
  public static boolean isGeneralPurpose(String format) {
    return GENERAL_PURPOSE.matcher(format).matches();
  }
}
