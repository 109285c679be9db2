package org.eliaspostings.cli.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.compare.work.Workspace;
import org.eliaspostings.cli.io.Terminal;

/** What the tests of the compare command share. */
public final class Compare {
  private Compare() {}

  public static Run run(Object... args) {
    return Run.elias(Stream.concat(Stream.of("compare"), Arrays.stream(args)).toArray());
  }

  public static JsonNode json(Object... args) throws IOException {
    return json(run(Stream.concat(Arrays.stream(args), Stream.of("--json")).toArray()));
  }

  public static JsonNode json(Run run) throws IOException {
    return new ObjectMapper().readTree(run.out());
  }

  public static Workspace workspace() throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new Workspace(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false));
  }

  /** Documents of 1 to 24 words, of which a few are very common and most are rare. */
  public static List<String> corpus(int documents) {
    Random random = new Random(documents);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < documents; i++) {
      lines.add(
          IntStream.rangeClosed(0, random.nextInt(24))
              .mapToObj(word -> "w" + (int) Math.pow(3000, random.nextDouble()))
              .collect(Collectors.joining(" ")));
    }
    return lines;
  }
}
