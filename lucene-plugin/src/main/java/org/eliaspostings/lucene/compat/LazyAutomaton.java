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
    return steps.step(state, label);
  }

  @Override
  public boolean isAccept(int state) {
    return steps.isAccept(state);
  }

  @Override
  public int nextLabel(int state, int from) {
    for (int label = from; label < LAST_LABEL; label++) {
      if (steps.step(state, label) >= 0) {
        return label;
      }
    }
    return from <= LAST_LABEL && takesLastLabel(state) ? LAST_LABEL : -1;
  }

  /** Lucene's automaton asserts that no step takes this label, so only a likely one is tried. */
  private boolean takesLastLabel(int state) {
    boolean isLikely = steps.step(state, LAST_LABEL - 1) >= 0;
    for (int left = transitions.initTransition(state, transition); left > 0; left--) {
      transitions.getNextTransition(transition);
      isLikely |= transition.min == LAST_LABEL;
    }
    return isLikely && steps.step(state, LAST_LABEL) >= 0;
  }
}
