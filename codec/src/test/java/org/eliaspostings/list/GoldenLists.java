package org.eliaspostings.list;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.eliaspostings.Coding;

/**
 * What the golden list files hold, and the program that wrote them. Released files are never
 * written again: they stand for the lists that users have saved. See docs/format.md.
 */
final class GoldenLists {
  record Golden(String file, Coding coding, Sample content) {
    @Override
    public String toString() {
      return file;
    }
  }

  private GoldenLists() {}

  static List<Golden> all() {
    List<Golden> all = new ArrayList<>();
    int[] extremes = {0, 1 << 30, PostingList.MAX_ID};
    int[] extremeFreqs = {Integer.MAX_VALUE, 1, 2};
    all.add(new Golden("empty.elias", Coding.ADAPTIVE, new Sample(new int[0], null)));
    all.add(new Golden("tiny.elias", Coding.ADAPTIVE, new Sample(new int[] {3, 7, 8, 1000}, null)));
    all.add(new Golden("extremes.elias", Coding.ADAPTIVE, new Sample(extremes, extremeFreqs)));
    int[] ids = pageOfEachShape(1);
    Arrays.parallelPrefix(ids, Integer::sum);
    for (Coding coding : Coding.values()) {
      String name = coding.name().toLowerCase(Locale.ROOT);
      all.add(new Golden(name + ".elias", coding, new Sample(ids, null)));
      all.add(new Golden(name + "-freqs.elias", coding, new Sample(ids, pageOfEachShape(2))));
    }
    return all;
  }

  /** A page of each shape, then ones up to a part of a page in the second group. */
  private static int[] pageOfEachShape(long seed) {
    Random random = new Random(seed);
    Shape[] shapes = Shape.values();
    return IntStream.range(0, 33 * 256 + 40)
        .map(i -> (i / 256 < shapes.length ? shapes[i / 256] : Shape.ONES).draw(random, 18))
        .toArray();
  }

  /** Writes the files into a folder, unless any of them is there already. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    for (Golden golden : all()) {
      if (Files.exists(folder.resolve(golden.file()))) {
        throw new FileAlreadyExistsException(
            golden.file(), null, "golden files are never replaced");
      }
    }
    for (Golden golden : all()) {
      byte[] bytes = golden.content().build(golden.coding()).toByteArray();
      Files.write(folder.resolve(golden.file()), bytes, StandardOpenOption.CREATE_NEW);
    }
  }
}
