package org.eliaspostings.lucene.compat;

import org.apache.lucene.util.automaton.ByteRunnable;
import org.apache.lucene.util.automaton.CompiledAutomaton;

/** A nondeterministic automaton, whose states Lucene 10 works out as they are reached. */
final class LazyAutomaton extends TermAutomaton {
  private final ByteRunnable steps;

  LazyAutomaton(CompiledAutomaton compiled) {
    steps = compiled.getByteRunnable();
  }

  @Override
  public int step(int state, int label) {
    return steps.step(state, label);
  }

  @Override
  public boolean isAccept(int state) {
    return steps.isAccept(state);
  }

  @Override
  public int nextLabel(int state, int from) {
    // Listing a state's transitions would make all the states after it, wanted or not.
    for (int label = from; label < LABELS; label++) {
      if (steps.step(state, label) >= 0) {
        return label;
      }
    }
    return -1;
  }
}
