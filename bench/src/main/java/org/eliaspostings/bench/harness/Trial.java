package org.eliaspostings.bench.harness;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One JMH method with its parameters and JVM: the thing that gets forks of its own. */
public record Trial(
    String method, Map<String, String> params, Jvm jvm, int threads, List<String> options) {
  /** Returns a trial on one thread, with the vector module. */
  public static Trial of(Class<?> benchmark, String method) {
    return new Trial(benchmark.getName() + "." + method, Map.of(), Jvm.VECTOR, 1, List.of());
  }

  /** Returns a copy that sets a {@code @Param} field. */
  public Trial with(String param, Object value) {
    Map<String, String> more = new TreeMap<>(params);
    more.put(param, value.toString());
    return new Trial(method, more, jvm, threads, options);
  }

  /** Returns a copy under another JVM setting. */
  public Trial on(Jvm setting) {
    return new Trial(method, params, setting, threads, options);
  }

  /** Returns a copy that runs on several threads. */
  public Trial onThreads(int count) {
    return new Trial(method, params, jvm, count, options);
  }

  /** Returns a copy with one JVM option beyond those of its setting. */
  public Trial withOption(String option) {
    return new Trial(method, params, jvm, threads, List.of(option));
  }
}
