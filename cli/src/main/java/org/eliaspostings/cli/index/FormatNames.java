package org.eliaspostings.cli.index;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the postings formats that can stand in for each other from the special ones. */
public final class FormatNames {
  private static final Pattern GENERAL_PURPOSE = Pattern.compile("(Lucene|Elias)\\d+");

  private FormatNames() {}

  /** Whether a format is ours; null stands for a codec that names no formats. */
  public static boolean isElias(@Nullable String format) {
    return "Elias104".equals(format);
  }

  /** Whether a format is ours or a default of some Lucene release, and so adds no feature. */
  public static boolean isGeneralPurpose(String format) {
    return GENERAL_PURPOSE.matcher(format).matches();
  }
}
