package org.eliaspostings.cli.compare.input;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.eliaspostings.cli.compare.input.JsonRecord.Leaf;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Notes;
import org.eliaspostings.cli.table.Table;

/** Turns learned-sparse vectors, objects of term to weight, into terms with freqs. */
final class TermWeights {
  /** Keeps two decimals, as is usual for SPLADE's weights. */
  private static final double FRACTION_SCALE = 100;

  /** A field has turned out to have fractions, so the weights before them need scaling too. */
  static final class StartOver extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final InputOptions options;

  /** A field's first value decides, since Lucene indexes all of a field in one way. */
  private final Map<String, Boolean> isVectorByField = new HashMap<>();

  private final Set<String> withFractions = new HashSet<>();
  private final Set<String> withTinyWeights = new HashSet<>();

  TermWeights(InputOptions options) {
    this.options = options;
  }

  /** Whether what a field holds on this line of a file is a vector. */
  boolean isVector(WantedField field, List<Leaf> leaves, String file, long line) {
    if (field.isKeyword() || !options.takesWeights() || leaves.isEmpty()) {
      return false;
    }
    boolean areWeights = leaves.stream().allMatch(leaf -> leaf.term() != null);
    boolean isVector = isVectorByField.computeIfAbsent(field.name(), name -> areWeights);
    if (isVector && !areWeights) {
      throw InputException.at(
          file,
          line,
          "%s is not an object of term to weight, as it was before; --no-weights takes all as text"
              .formatted(Table.quote(field.source())));
    }
    return isVector;
  }

  /** Whether a value that is read as text may have been meant as a vector. */
  boolean isNearlyVector(WantedField field, List<Leaf> leaves) {
    return !field.isKeyword()
        && options.takesWeights()
        && 2 * leaves.stream().filter(leaf -> leaf.term() != null).count() > leaves.size();
  }

  Value value(WantedField field, List<Leaf> leaves, String file, long line) {
    Map<String, Integer> freqs = new LinkedHashMap<>();
    double length = 0;
    for (Leaf leaf : leaves) {
      String term = Value.checkTerm(Objects.requireNonNull(leaf.term()), file, line);
      double weight = parse(leaf.text());
      if (!(weight >= 0) || Double.isInfinite(weight)) {
        throw InputException.at(
            file,
            line,
            "the weight %s of %s cannot be a freq; --no-weights takes numbers as text"
                .formatted(leaf.text(), Table.quote(term)));
      }
      long freq = freq(field.name(), weight);
      length += freq;
      if (length > Integer.MAX_VALUE) {
        throw InputException.at(
            file,
            line,
            "the freqs add up to more than Lucene's limit of %s; give a smaller --weight-scale"
                .formatted(Integer.MAX_VALUE));
      }
      if (freq > 0) {
        freqs.merge(term, (int) freq, Integer::sum);
      }
    }
    return new Value.Weights(field.name(), freqs);
  }

  /** Says which fields were taken as vectors, and how they were scaled. */
  void note(String input, Notes notes) {
    for (String field : new TreeSet<>(isVectorByField.keySet())) {
      if (isVectorByField.getOrDefault(field, false)) {
        String scale = BigDecimal.valueOf(scale(field)).stripTrailingZeros().toPlainString();
        notes.add(
            input,
            "took the keys of %s as terms, and their weights times %s as freqs%s; see"
                    .formatted(field, scale, withTinyWeights.contains(field) ? " (1 at least)" : "")
                + " --weight-scale and --no-weights");
      }
    }
  }

  private long freq(String field, double weight) {
    if (weight != Math.rint(weight) && options.weightScale() == null && withFractions.add(field)) {
      throw new StartOver();
    }
    long freq = Math.round(weight * scale(field));
    if (freq == 0 && weight > 0) {
      withTinyWeights.add(field);
      return 1;
    }
    return freq;
  }

  private double scale(String field) {
    Double given = options.weightScale();
    return given != null ? given : withFractions.contains(field) ? FRACTION_SCALE : 1;
  }

  /** The parser also takes "INF", which Java does not. */
  private static double parse(String number) {
    return number.endsWith("INF") ? Double.NaN : Double.parseDouble(number);
  }
}
