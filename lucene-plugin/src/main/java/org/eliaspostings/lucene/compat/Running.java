package org.eliaspostings.lucene.compat;

import java.util.function.Function;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.util.Version;

/** What the running release needs, chosen once. The JIT treats each choice as a constant. */
final class Running {
  static final boolean PREFETCHES = isAtLeast10(0);
  static final FileAccess FILES = files();
  static final Function<ImpactSource, Impacts> IMPACTS = impacts();

  private Running() {}

  private static boolean isAtLeast10(int minor) {
    return Version.LATEST.onOrAfter(Version.fromBits(10, minor, 0));
  }

  private static FileAccess files() {
    if (isAtLeast10(3)) {
      return new HintedAccess();
    }
    return isAtLeast10(0) ? new AdvisedAccess() : (FileAccess) compiledApart("Lucene9Access");
  }

  @SuppressWarnings("unchecked")
  private static Function<ImpactSource, Impacts> impacts() {
    return isAtLeast10(4)
        ? BufferedImpacts::new
        : (Function<ImpactSource, Impacts>) compiledApart("ListedImpacts$Factory");
  }

  /** Makes an instance of a class from {@code src/main/java-lucene9}. */
  private static Object compiledApart(String name) {
    try {
      return Class.forName(Running.class.getPackageName() + "." + name)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(
          "Lucene " + Version.LATEST + " needs " + name + ", which this elias-lucene jar lacks", e);
    }
  }
}
