package org.eliaspostings.bench.harness;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One JMH method with its parameters and JVM: the thing that gets forks of its own. */
public record Trial(String method, Map<String, String> params, Jvm jvm, List<String> options) {
  /** Returns a trial with the vector module. */
  public static Trial of(Class<?> benchmark, String method) {
    return new Trial(benchmark.getName() + "." + method, Map.of(), Jvm.VECTOR, List.of());
  }

  /** Returns a copy that sets a {@code @Param} field. */
  public Trial with(String param, Object value) {
    Map<String, String> more = new TreeMap<>(params);
    more.put(param, value.toString());
    return new Trial(method, more, jvm, options);
  }

  /** Returns a copy under another JVM setting. */
  public Trial on(Jvm setting) {
    return new Trial(method, params, setting, options);
  }

  /** Returns a copy with further JVM options. */
  public Trial withOptions(List<String> more) {
    return new Trial(method, params, jvm, Stream.concat(options.stream(), more.stream()).toList());
  }
}
