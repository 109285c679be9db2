package org.eliaspostings.bench.harness;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one trial in one new JVM. */
final class Fork {
  private static final int WARMUP_ITERATIONS = 2;

  private Fork() {}

  static BenchmarkResult run(Trial trial, Timing timing, Settings settings, Path log)
      throws IOException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("^" + Pattern.quote(trial.method()) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .threads(1)
            .warmupIterations(timing.warmupMillis() == 0 ? 0 : WARMUP_ITERATIONS)
            .warmupTime(TimeValue.milliseconds(timing.warmupMillis() / WARMUP_ITERATIONS))
            .measurementIterations(timing.iterations())
            .measurementTime(TimeValue.milliseconds(timing.iterationMillis()))
            .jvm(settings.java().toString())
            .jvmArgs(settings.optionsFor(trial.jvm(), trial.options()).toArray(String[]::new))
            .shouldFailOnError(true);
    trial.params().forEach(options::param);
    for (String profiler : settings.profilers()) {
      String[] parts = profiler.split(":", 2);
      options.addProfiler(parts[0], parts.length == 2 ? parts[1] : "");
    }
    try (PrintStream out =
        new PrintStream(new FileOutputStream(log.toFile(), true), true, StandardCharsets.UTF_8)) {
      long start = Files.size(log);
      try {
        BenchmarkResult result =
            new Runner(
                    options.build(),
                    OutputFormatFactory.createFormatInstance(out, VerboseMode.NORMAL))
                .runSingle()
                .getAggregatedResult();
        if (!settings.profilers().isEmpty()) {
          result.getSecondaryResults().values().forEach(Fork::printProfile);
        }
        return result;
      } catch (RunnerException e) {
        try (InputStream written = Files.newInputStream(log)) {
          written.skipNBytes(start);
          written.transferTo(System.err);
        }
        throw new IOException(trial.method() + " failed: " + e.getMessage(), e);
      }
    }
  }

  private static void printProfile(Result<?> profile) {
    System.err.println(
        Double.isNaN(profile.getScore())
            ? profile.extendedInfo()
            : profile.getLabel() + ": " + profile);
  }
}
