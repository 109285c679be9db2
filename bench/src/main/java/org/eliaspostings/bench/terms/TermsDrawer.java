package org.eliaspostings.bench.terms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.eliaspostings.bench.data.OpenIndex;
import org.eliaspostings.bench.mix.TaskFile;

/** Draws seeded tasks from an even sample of a dictionary's terms. */
final class TermsDrawer {
  private static final int SAMPLE = 50_000;
  private static final int SET_SIZE = 100;

  /** About how many terms a prefix spans, and the fixed start of a wildcard. */
  private static final int PREFIX_TERMS = 200;

  private static final int WILDCARD_TERMS = 5000;

  private final Random random = new Random(1);
  private final TermsEnum terms;
  private final int stride;

  /** Each term's code points. */
  private final List<int[]> sample = new ArrayList<>();

  private TermsDrawer(OpenIndex index) throws IOException {
    terms = index.terms();
    stride = (int) Math.max(1, index.field().size() / SAMPLE);
    TermsEnum all = index.terms();
    for (long ord = 0; all.next() != null; ord++) {
      if (ord % stride == 0) {
        sample.add(all.term().utf8ToString().codePoints().toArray());
      }
    }
  }

  static List<String> labels(List<String> dictionaries, List<TermsClass> classes) {
    return dictionaries.stream().flatMap(name -> classes.stream().map(c -> c.on(name))).toList();
  }

  /** Returns tasks of each class on each dictionary. The indexes are in the names' order. */
  static TaskFile tasks(
      String name, List<String> dictionaries, List<TermsClass> classes, TaskFile.Indexes indexes) {
    return new TaskFile(
        name,
        labels(dictionaries, classes),
        TermsWorkload.class,
        indexes,
        open -> {
          Map<String, List<List<String>>> tasks = new HashMap<>();
          for (int number = 0; number < open.size(); number++) {
            if (open.get(number).field().size() > 0) {
              TermsDrawer drawer = new TermsDrawer(open.get(number));
              for (TermsClass kind : classes) {
                tasks.put(kind.on(dictionaries.get(number)), drawer.draw(kind, number));
              }
            }
          }
          return tasks;
        });
  }

  private List<List<String>> draw(TermsClass kind, int index) throws IOException {
    List<List<String>> tasks = new ArrayList<>();
    while (tasks.size() < kind.tasks()) {
      List<String> arguments = new ArrayList<>(List.of(Integer.toString(index)));
      for (int i = 0; i < (kind == TermsClass.TERM_IN_SET ? SET_SIZE : 1); i++) {
        arguments.add(text(kind, random.nextInt(sample.size())));
      }
      tasks.add(arguments);
    }
    return tasks;
  }

  private String text(TermsClass kind, int at) throws IOException {
    int[] term = sample.get(at);
    int length = term.length;
    return switch (kind) {
      case HIT, SCAN -> part(term, 0, length);
      case MISS, CEILING, FUZZY_1, FUZZY_2 -> absent(term);
      case TERM_IN_SET -> random.nextBoolean() ? part(term, 0, length) : absent(term);
      case PREFIX -> part(term, 0, prefixLength(at, PREFIX_TERMS));
      case WILDCARD -> {
        int fixed = prefixLength(at, WILDCARD_TERMS);
        int middle = (fixed + length) / 2;
        yield escape(part(term, 0, fixed))
            + "*"
            + escape(part(term, middle, Math.min(length, middle + 2)))
            + "*";
      }
      case LEADING_WILDCARD -> "*" + escape(part(term, Math.max(0, length - 3), length));
    };
  }

  /** Returns the length of the term's shortest prefix that a term so much further on lacks. */
  private int prefixLength(int at, int further) {
    int[] term = sample.get(at);
    int[] other = sample.get((at + Math.ceilDiv(further, stride)) % sample.size());
    return Math.clamp(Arrays.mismatch(term, other) + 1L, 1, term.length);
  }

  /** Replaces one character by one of another term, and adds more until no term is equal. */
  private String absent(int[] term) throws IOException {
    int[] changed = term.clone();
    changed[random.nextInt(changed.length)] = anyCharacter();
    String text = part(changed, 0, changed.length);
    while (terms.seekExact(new BytesRef(text))) {
      text += Character.toString(anyCharacter());
    }
    return text;
  }

  private int anyCharacter() {
    int[] term = sample.get(random.nextInt(sample.size()));
    return term[random.nextInt(term.length)];
  }

  private static String part(int[] term, int from, int to) {
    return new String(term, from, to - from);
  }

  private static String escape(String text) {
    return text.replaceAll("[*?\\\\]", "\\\\$0");
  }
}
