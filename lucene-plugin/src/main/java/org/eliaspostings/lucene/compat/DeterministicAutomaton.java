package org.eliaspostings.lucene.compat;

import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Transition;

/** An automaton with a whole table of steps: the only kind in Lucene 9.12. */
final class DeterministicAutomaton extends TermAutomaton {
  private final ByteRunAutomaton steps;
  private final Automaton transitions;
  private final Transition transition = new Transition();

  DeterministicAutomaton(CompiledAutomaton compiled) {
    steps = compiled.runAutomaton;
    transitions = compiled.automaton;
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
    // A state's ranges of labels are sorted and disjoint: find the first that reaches `from`.
    int next = -1;
    int low = 0;
    int high = transitions.getNumTransitions(state);
    while (low < high) {
      int middle = (low + high) >>> 1;
      transitions.getTransition(state, middle, transition);
      if (transition.max < from) {
        low = middle + 1;
      } else {
        high = middle;
        next = Math.max(from, transition.min);
      }
    }
    return next < LABELS ? next : -1;
  }
}
