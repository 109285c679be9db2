package org.eliaspostings.bench.race;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.eliaspostings.lucene.Elias104PostingsFormat;

/**
 * The program in each JVM of a race. It obeys a line of standard input at a time, and replies on
 * standard error, which leaves standard output to the JVM's logs. It ends when its input does.
 *
 * <ul>
 *   <li>{@code warm MILLIS} warms up, and replies with the decoder's name.
 *   <li>{@code turn MILLIS CLASS} runs the class once, or again until the time is up, and replies
 *       with the sum of its tasks' best times so far.
 * </ul>
 */
final class Runner {
  static final String WARM = "warm";
  static final String TURN = "turn";
  static final String REPLY = "reply\t";

  private static final int CLOCK_READINGS = 100_000;

  private final Course course;
  private final int threads;
  private final ExecutorService otherThreads;
  private final Map<String, BestTimes> bestTimes = new HashMap<>();
  private final long clockNanos = clockNanos();

  private Runner(Course course, int threads, ExecutorService otherThreads) {
    this.course = course;
    this.threads = threads;
    this.otherThreads = otherThreads;
  }

  /** Takes the number of threads, and then the arguments of a {@link Course}. */
  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    try (Course course = new Course(List.of(args).subList(1, args.length));
        ExecutorService pool = Executors.newCachedThreadPool()) {
      Runner runner = new Runner(course, Integer.parseInt(args[0]), pool);
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        System.err.println(REPLY + runner.obey(line.split(" ", 3)));
      }
    }
  }

  private String obey(String[] words) throws IOException, InterruptedException, ExecutionException {
    long millis = Long.parseLong(words[1]);
    if (words[0].equals(WARM)) {
      new WarmUp(course.classes()).run(millis);
      return Elias104PostingsFormat.decoder();
    }
    BestTimes best = bestTimes.computeIfAbsent(words[2], kind -> new BestTimes());
    long start = System.nanoTime();
    do {
      best.add(pass(words[2]));
    } while (System.nanoTime() - start < TimeUnit.MILLISECONDS.toNanos(millis));
    return Long.toString(best.sum(clockNanos));
  }

  /** Returns each task's time, as the mean over the threads. */
  private long[] pass(String kind) throws IOException, InterruptedException, ExecutionException {
    List<Future<long[]>> others = new ArrayList<>();
    for (int thread = 1; thread < threads; thread++) {
      double start = (double) thread / threads;
      others.add(otherThreads.submit(() -> course.pass(kind, start)));
    }
    long[] sums = course.pass(kind, 0);
    for (Future<long[]> other : others) {
      long[] nanos = other.get();
      Arrays.setAll(sums, task -> sums[task] + nanos[task]);
    }
    return Arrays.stream(sums).map(sum -> sum / threads).toArray();
  }

  /** Returns the best time of doing nothing, which is a tenth of a look-up's. */
  private static long clockNanos() {
    long best = Long.MAX_VALUE;
    for (int i = 0; i < CLOCK_READINGS; i++) {
      long start = System.nanoTime();
      best = Math.min(best, System.nanoTime() - start);
    }
    return best;
  }
}
