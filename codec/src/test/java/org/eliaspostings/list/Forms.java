package org.eliaspostings.list;

import java.nio.ByteBuffer;
import java.util.Random;
import org.eliaspostings.Coding;

/** Makes lists in every coding and every kind of storage, which take different paths. */
final class Forms {
  private Forms() {}

  static PostingList any(Sample sample, Random random) {
    Coding[] codings = Coding.values();
    Coding coding =
        random.nextBoolean() ? Coding.ADAPTIVE : codings[random.nextInt(codings.length)];
    PostingList built = sample.build(coding);
    byte[] bytes = built.toByteArray();
    return switch (random.nextInt(6)) {
      case 0 -> PostingList.fromByteArray(bytes);
      case 1 -> PostingList.wrap(ByteBuffer.wrap(bytes));
      case 2 -> PostingList.wrapLazily(ByteBuffer.allocateDirect(bytes.length).put(bytes).flip());
      case 3 -> PostingListArray.builder().add(built).build().get(0);
      default -> built;
    };
  }
}
