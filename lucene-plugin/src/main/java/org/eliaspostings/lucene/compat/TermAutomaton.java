package org.eliaspostings.lucene.compat;

/** An automaton over a term's bytes, as labels from 0 to 255. It starts in state 0. */
public abstract class TermAutomaton {
  static final int LABELS = 256;

  TermAutomaton() {}

  /** The state after the label, or -1 if no term can go on that way. */
  public abstract int step(int state, int label);

  public abstract boolean isAccept(int state);

  /**
   * The least label, from {@code from} on, that has a transition; or -1. {@code from} may be 256.
   */
  public abstract int nextLabel(int state, int from);
}
