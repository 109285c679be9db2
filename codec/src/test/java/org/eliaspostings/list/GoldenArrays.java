package org.eliaspostings.list;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What the golden arrays hold, and the program that wrote them. Released files are never written
 * again: they stand for the arrays that users have saved.
 */
final class GoldenArrays {
  record Golden(String file, Samples content) {
    @Override
    public String toString() {
      return file;
    }
  }

  private static final int[] SIZES = {0, 1, 2, 5, 1, 32, 33, 0, 3, 256, 1, 257};
  private static final Sample EMPTY = new Sample(new int[0], null);

  private GoldenArrays() {}

  static List<Golden> all() {
    int[] extremes = {0, 1 << 30, PostingList.MAX_ID};
    int[] extremeFreqs = {Integer.MAX_VALUE, 1, 2};
    return List.of(
        golden("empty", 0, i -> EMPTY),
        golden("extremes", 2, i -> new Sample(extremes, i == 0 ? extremeFreqs : null)),
        golden("ids", 70, i -> list(i, SIZES[i % SIZES.length], false)),
        golden("freqs", 70, i -> list(i, SIZES[i % SIZES.length], true)),
        // A block with every list pooled, one with every list apart, and a list of two groups.
        golden("mixed", 129, i -> list(i, i < 64 ? 1 + i % 4 : i < 128 ? 33 : 8200, i % 3 == 0)),
        golden("sections", 65_600, i -> i % 500 == 99 ? list(i, 2, false) : EMPTY));
  }

  private static Golden golden(String name, int count, IntFunction<Sample> lists) {
    Samples content = new Samples(IntStream.range(0, count).mapToObj(lists).toList());
    return new Golden("array-" + name + ".elias", content);
  }

  private static Sample list(int number, int size, boolean withFreqs) {
    Random random = new Random(number);
    Shape shape = Shape.values()[number % 7 % Shape.values().length];
    int[] ids =
        IntStream.range(0, size)
            .map(i -> i == 0 ? 70_000 + 9 * number : shape.draw(random, 10))
            .toArray();
    Arrays.parallelPrefix(ids, Integer::sum);
    int[] freqs = IntStream.range(0, size).map(i -> shape.draw(random, 4)).toArray();
    return new Sample(ids, withFreqs && size > 0 ? freqs : null);
  }

  /** Writes the files into a folder, and stops at one that is there already. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    for (Golden golden : all()) {
      byte[] bytes = golden.content().build().toByteArray();
      Files.write(folder.resolve(golden.file()), bytes, StandardOpenOption.CREATE_NEW);
    }
  }
}
