package org.eliaspostings.bench.harness;

import java.util.List;
import java.util.Set;

/** The JVM settings that forks run under. A peer always gets the same as we do. */
public enum Jvm {
  VECTOR("vector module", "--add-modules=jdk.incubator.vector"),
  AVX2("vector module, `-XX:UseAVX=2`", "--add-modules=jdk.incubator.vector -XX:UseAVX=2"),
  SCALAR("no vector module", ""),
  NO_C2(
      "vector module, `-XX:TieredStopAtLevel=1`",
      "--add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=1"),
  NO_AVX("vector module, `-XX:UseAVX=0`", "--add-modules=jdk.incubator.vector -XX:UseAVX=0");

  private final String label;
  private final String options;

  Jvm(String label, String options) {
    this.label = label;
    this.options = options;
  }

  /** Returns the description to print. */
  public String label() {
    return label;
  }

  /** Tells whether this processor's JVM knows the options. */
  public boolean isAvailable() {
    return !options.contains("UseAVX")
        || Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"));
  }

  List<String> options() {
    return options.isEmpty() ? List.of() : List.of(options.split(" "));
  }
}
