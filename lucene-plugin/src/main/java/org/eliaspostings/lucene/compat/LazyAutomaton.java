package org.eliaspostings.lucene.compat;

import org.apache.lucene.util.automaton.ByteRunnable;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Transition;
import org.apache.lucene.util.automaton.TransitionAccessor;

/** A nondeterministic automaton, whose states Lucene 10 works out as they are reached. */
final class LazyAutomaton extends TermAutomaton {
  private static final int LAST_LABEL = LABELS - 1;

  private final ByteRunnable steps;
  private final TransitionAccessor transitions;
  private final Transition transition = new Transition();

  LazyAutomaton(CompiledAutomaton compiled) {
    steps = compiled.getByteRunnable();
    transitions = compiled.getTransitionAccessor();
  }

  @Override
  public int step(int state, int label) {
    return label == LAST_LABEL ? stepByLastLabel(state) : steps.step(state, label);
  }

  /** Lucene makes the alphabet one label short, and its own step asserts against the last. */
  private int stepByLastLabel(int state) {
    for (int left = transitions.initTransition(state, transition); left > 0; left--) {
      transitions.getNextTransition(transition);
      if (transition.max == LAST_LABEL) {
        return transition.dest;
      }
    }
    return -1;
  }

  @Override
  public boolean isAccept(int state) {
    return steps.isAccept(state);
  }

  @Override
  public int nextLabel(int state, int from) {
    for (int label = from; label < LABELS; label++) {
      if (step(state, label) >= 0) {
        return label;
      }
    }
    return -1;
  }
}
