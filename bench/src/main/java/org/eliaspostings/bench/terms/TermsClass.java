package org.eliaspostings.bench.terms;

import java.util.Locale;

/** A kind of work on a dictionary. */
enum TermsClass {
  HIT(10_000),
  MISS(10_000),
  CEILING(10_000),
  SCAN(1),
  PREFIX(100),
  WILDCARD(40),
  LEADING_WILDCARD(1),
  FUZZY_1(20),
  FUZZY_2(6),
  TERM_IN_SET(40);

  private final int tasks;

  TermsClass(int tasks) {
    this.tasks = tasks;
  }

  /** Returns how many different tasks to draw. */
  int tasks() {
    return tasks;
  }

  /** Returns the class's name on a dictionary, whose own name has no hyphen. */
  String on(String dictionary) {
    return dictionary + "-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static TermsClass of(String label) {
    return valueOf(
        label.substring(label.indexOf('-') + 1).toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
