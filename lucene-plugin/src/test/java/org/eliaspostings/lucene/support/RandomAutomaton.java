package org.eliaspostings.lucene.support;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;

/**
 * An automaton of a kind that queries make, with a deterministic twin that says what it accepts.
 */
record RandomAutomaton(String label, CompiledAutomaton compiled, ByteRunAutomaton twin) {
  /** Longer patterns are slow to compile. This is past the second length of shared prefixes. */
  private static final int LONGEST_BOUND = 270;

  private static final int LONGEST_PATTERN = 40;
  private static final int WORK_LIMIT = 1_000_000;

  /**
   * Draws an automaton that is likely to accept some terms like the examples.
   *
   * @param nfa whether it may be nondeterministic; Lucene's runner of those rejects the byte 255
   */
  static RandomAutomaton near(Random random, Supplier<BytesRef> examples, boolean nfa) {
    RandomAutomaton drawn;
    do {
      BytesRef term = cut(examples.get(), LONGEST_BOUND);
      drawn =
          switch (random.nextInt(7)) {
            case 0 -> prefix(random, term);
            case 1 -> range(random, term, cut(examples.get(), LONGEST_BOUND));
            case 2 -> wildcard(random, cut(term, LONGEST_PATTERN));
            case 3 -> fuzzy(random, characters(term));
            case 4 -> set(random, examples);
            case 5 -> nfa ? nondeterministic(random, term) : prefix(random, term);
            default -> regexp(random, characters(term));
          };
    } while (drawn.compiled.type != CompiledAutomaton.AUTOMATON_TYPE.NORMAL);
    return drawn;
  }

  boolean accepts(BytesRef term) {
    return twin.run(term.bytes, term.offset, term.length);
  }

  private static RandomAutomaton of(String label, Automaton automaton, boolean binary) {
    Automaton deterministic = deterministic(automaton);
    return new RandomAutomaton(
        label,
        new CompiledAutomaton(deterministic, false, false, binary),
        new ByteRunAutomaton(deterministic, binary));
  }

  private static Automaton deterministic(Automaton automaton) {
    return Operations.removeDeadStates(Operations.determinize(automaton, WORK_LIMIT));
  }

  private static RandomAutomaton prefix(Random random, BytesRef term) {
    BytesRef prefix = cut(term, random.nextInt(term.length + 1));
    return of(
        "prefix " + prefix,
        Operations.concatenate(List.of(Automata.makeBinary(prefix), Automata.makeAnyBinary())),
        true);
  }

  private static RandomAutomaton range(Random random, BytesRef one, BytesRef other) {
    boolean ordered = one.compareTo(other) < 0;
    BytesRef low = random.nextInt(6) == 0 ? null : ordered ? one : other;
    BytesRef high = random.nextInt(6) == 0 ? null : ordered ? other : one;
    boolean withLow = low == null || random.nextBoolean();
    boolean withHigh = high == null || random.nextBoolean();
    return of(
        "range " + (withLow ? "[" : "(") + low + ", " + high + (withHigh ? "]" : ")"),
        Automata.makeBinaryInterval(low, withLow, high, withHigh),
        true);
  }

  /** Works on bytes, so that it also matches terms that are not UTF-8. */
  private static RandomAutomaton wildcard(Random random, BytesRef term) {
    List<Automaton> parts = new ArrayList<>(List.of(Automata.makeEmptyString()));
    var label = new StringBuilder("wildcard");
    int stars = 0;
    for (int i = 0; i < term.length; i++) {
      if (stars < 3 && random.nextInt(i == 0 ? 3 : 6) == 0) {
        stars++;
        parts.add(Automata.makeAnyBinary());
        label.append(" *");
        i += random.nextInt(term.length - i);
      } else if (random.nextInt(6) == 0) {
        parts.add(Automata.makeCharRange(0, 255));
        label.append(" ?");
      } else {
        int value = term.bytes[term.offset + i] & 0xFF;
        parts.add(Automata.makeChar(value));
        label.append(' ').append(Integer.toHexString(value));
      }
    }
    if (term.length == LONGEST_PATTERN) {
      parts.add(Automata.makeAnyBinary());
      label.append(" *");
    }
    return of(label.toString(), Operations.concatenate(parts), true);
  }

  /** Fuzzy queries compile theirs as finite, and wildcards do not. */
  private static RandomAutomaton fuzzy(Random random, int[] word) {
    int edits = random.nextInt(1, 3);
    int fixed = random.nextInt(Math.min(word.length, 2) + 1);
    String rest = new String(word, fixed, word.length - fixed);
    Automaton automaton =
        new LevenshteinAutomata(rest, random.nextBoolean())
            .toAutomaton(edits, new String(word, 0, fixed));
    return new RandomAutomaton(
        edits + " edits from " + new String(word, 0, word.length),
        new CompiledAutomaton(automaton, true, false, false),
        new ByteRunAutomaton(automaton, false));
  }

  private static RandomAutomaton set(Random random, Supplier<BytesRef> examples) {
    List<Automaton> members = new ArrayList<>();
    for (int left = random.nextInt(1, 20); left > 0; left--) {
      members.add(Automata.makeBinary(cut(examples.get(), LONGEST_PATTERN)));
    }
    return of("a set of " + members.size(), Operations.union(members), true);
  }

  /** Matches terms that have a given byte a few bytes from their end. */
  private static RandomAutomaton nondeterministic(Random random, BytesRef term) {
    int at = Math.max(0, term.length - 1 - random.nextInt(4));
    BytesRef prefix = cut(term, random.nextInt(Math.min(at, 12) + 1));
    int marker = at < term.length ? term.bytes[term.offset + at] & 0xFF : 0;
    int after = Math.max(0, term.length - 1 - at);
    Automaton automaton =
        Operations.removeDeadStates(
            Operations.concatenate(
                List.of(
                    Automata.makeBinary(prefix),
                    Automata.makeAnyBinary(),
                    Automata.makeChar(marker),
                    Operations.repeat(Automata.makeCharRange(0, 255), after, after))));
    return new RandomAutomaton(
        "NFA for " + prefix + ", anything, the byte " + marker + " and " + after + " more",
        new CompiledAutomaton(automaton, false, false, true),
        new ByteRunAutomaton(deterministic(automaton), true));
  }

  private static RandomAutomaton regexp(Random random, int[] word) {
    var pattern = new StringBuilder();
    int length = Math.min(word.length, random.nextInt(1, 14));
    for (int i = 0; i < length; i++) {
      String self = literal(word[i]);
      pattern.append(
          switch (random.nextInt(12)) {
            case 0 -> ".";
            case 1 -> self + "?";
            case 2 -> "[a-f0-9]*" + self;
            case 3 -> "(" + self + "|[m-z]{1,2})";
            case 4 -> "[^" + literal(word[0]) + "]";
            case 5 -> self + "+";
            default -> self;
          });
    }
    if (length < word.length || random.nextBoolean()) {
      pattern.append(
          random.nextBoolean() ? ".*" : ".*" + (length == 0 ? "" : literal(word[word.length - 1])));
    }
    return of("regexp " + pattern, new RegExp(pattern.toString()).toAutomaton(), false);
  }

  private static String literal(int character) {
    return (Character.isLetterOrDigit(character) ? "" : "\\") + Character.toString(character);
  }

  private static int[] characters(BytesRef term) {
    return new String(term.bytes, term.offset, term.length, StandardCharsets.UTF_8)
        .codePoints()
        .limit(LONGEST_PATTERN)
        .toArray();
  }

  private static BytesRef cut(BytesRef term, int longest) {
    return BytesRef.deepCopyOf(
        new BytesRef(term.bytes, term.offset, Math.min(term.length, longest)));
  }
}
