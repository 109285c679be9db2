package org.eliaspostings.lucene.terms;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.eliaspostings.lucene.compat.Compat;
import org.eliaspostings.lucene.compat.TermAutomaton;
import org.eliaspostings.page.bits.CorruptPageException;
import org.eliaspostings.terms.TermBlock;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the terms that an automaton accepts. It resumes the automaton at each term's shared
 * prefix, passes the terms that share a dead one, and between blocks jumps by the index to the next
 * string that could match.
 */
final class IntersectingEnum extends BlockTermsEnum {
  // How far a jump's target is spelt out, since a loop in the automaton has no end: after a key
  // that lives, and after a byte that no key is known to have.
  private static final int LOOK_AHEAD = 64;
  private static final int SHORT_LOOK_AHEAD = 3;

  private static final int DEAD = -1;

  private final TermAutomaton automaton;

  /**
   * What every match ends in. It spares most terms the automaton, which a leading * keeps alive.
   */
  private final @Nullable BytesRef suffix;

  /** The automaton's state after each of the current term's first {@link #known} bytes. */
  private int[] states = new int[64];

  private int known;
  private boolean isExhausted;

  /** Whether the automaton has died on anything. One with a leading * never does. */
  private boolean hasDied;

  /** Whether the text is on a term that has not been tried. */
  private boolean isPending;

  IntersectingEnum(FieldTerms field, CompiledAutomaton compiled, @Nullable BytesRef startTerm)
      throws IOException {
    super(field.dictionary, field);
    automaton = Compat.automaton(compiled);
    BytesRef common = compiled.commonSuffixRef;
    suffix = common == null || common.length == 0 ? null : common;
    try {
      if (startTerm == null) {
        blocks().cursor.seekFirst();
        isExhausted = !jump();
      } else {
        setTarget(startTerm);
        blocks().cursor.seek(target, startTerm.length);
        blocks().rewind();
        isPending = blocks().text.seek(target, startTerm.length) > 0;
      }
    } catch (CorruptPageException e) {
      throw dictionary.files.corrupt(e);
    }
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    BlockReader blocks = blocks();
    try {
      while (!isExhausted) {
        if (nextInBlock(blocks.text)) {
          return take(blocks.text);
        }
        isExhausted = !blocks.cursor.next() || !jump();
      }
      return null;
    } catch (CorruptPageException e) {
      throw dictionary.files.corrupt(e);
    }
  }

  private boolean nextInBlock(TermBlock text) {
    if (isPending) {
      isPending = false;
      if (accepts(text)) {
        return true;
      }
    }
    while (text.hasNext()) {
      int prefix = text.nextPrefix();
      known = Math.min(known, prefix);
      if (hasDied && known == prefix && passesDeadBranch(text)) {
        continue;
      }
      if (suffix != null && !hasDied) {
        int lastByte = suffix.bytes[suffix.offset + suffix.length - 1] & 0xFF;
        known = Math.min(known, text.passUnlessEndingIn(lastByte));
        if (!text.hasNext()) {
          break;
        }
      }
      text.next();
      if (accepts(text)) {
        return true;
      }
    }
    return false;
  }

  /** Tries the next term's first new byte, which follows the known ones, before it is spelt. */
  private boolean passesDeadBranch(TermBlock text) {
    int first = text.nextByte();
    if (first < 0) {
      return false;
    }
    int state = automaton.step(states[known], first);
    if (state == DEAD) {
      text.passBranch(first);
      return true;
    }
    states[++known] = state;
    return false;
  }

  /** Tries the text's term. If it dies, the text passes all terms that share the fatal byte. */
  private boolean accepts(TermBlock text) {
    byte[] bytes = text.term();
    int length = text.length();
    if (states.length < length + 2) {
      states = ArrayUtil.grow(states, length + 2);
    }
    if (suffix != null && !endsWith(bytes, length, suffix)) {
      return false;
    }
    if (!run(bytes, length)) {
      text.passSharing(known);
      return false;
    }
    return automaton.isAccept(states[length]);
  }

  private static boolean endsWith(byte[] bytes, int length, BytesRef suffix) {
    int end = suffix.offset + suffix.length;
    return length >= suffix.length
        && bytes[length - 1] == suffix.bytes[end - 1]
        && Arrays.equals(bytes, length - suffix.length, length, suffix.bytes, suffix.offset, end);
  }

  /** Runs on from the known bytes, and tells whether the automaton lives through them all. */
  private boolean run(byte[] bytes, int length) {
    int[] states = this.states;
    int at = known;
    for (int state = states[at]; at < length; states[++at] = state) {
      state = automaton.step(state, bytes[at] & 0xFF);
      if (state == DEAD) {
        hasDied = true;
        break;
      }
    }
    known = at;
    return at >= length;
  }

  /** Enters the first block from the cursor's on that could hold a match, if there is one. */
  private boolean jump() throws IOException {
    BlockReader blocks = blocks();
    BlockCursor cursor = blocks.cursor;
    int keyLength = cursor.keyLength();
    reserveTarget(keyLength + LOOK_AHEAD);
    states = ArrayUtil.grow(states, keyLength + 2);
    cursor.copyKey(target, keyLength);
    known = sharedWith(blocks.text, keyLength);
    boolean keyLives = run(target, keyLength);
    if (keyLives && isWideOpen(states[keyLength])) {
      blocks.rewind();
      return true;
    }
    int length = keyLives ? extend(keyLength, states[keyLength], LOOK_AHEAD) : backtrack();
    if (length < 0) {
      return false;
    }
    long from = cursor.start();
    cursor.advance(target, length);
    blocks.rewind();
    if (keyLives && cursor.start() == from) {
      return true;
    }
    isPending = blocks.text.seek(target, length) >= 0;
    known = sharedWith(blocks.text, length);
    return true;
  }

  /** Returns for how many bytes the known states hold for both the target and the text's term. */
  private int sharedWith(TermBlock text, int targetLength) {
    int end = Math.min(known, Math.min(targetLength, text.length()));
    int mismatch = Arrays.mismatch(text.term(), 0, end, target, 0, end);
    return mismatch < 0 ? end : mismatch;
  }

  /** Tells whether nothing is to be gained by spelling out the least match from a state. */
  private boolean isWideOpen(int state) {
    return automaton.isAccept(state) || automaton.step(state, 0) != DEAD;
  }

  /** Turns a target that died after its known bytes into the next that lives; or returns -1. */
  private int backtrack() {
    for (int at = known; at >= 0; at--) {
      int label =
          target[at] == (byte) 0xFF ? -1 : automaton.nextLabel(states[at], (target[at] & 0xFF) + 1);
      if (label >= 0) {
        target[at] = (byte) label;
        known = at;
        return extend(at + 1, automaton.step(states[at], label), SHORT_LOOK_AHEAD);
      }
    }
    return -1;
  }

  /** Appends the least bytes that a match must go on with, and returns the target's length. */
  private int extend(int from, int fromState, int most) {
    int length = from;
    int state = fromState;
    while (length < from + most && state != DEAD && !automaton.isAccept(state)) {
      int label = automaton.nextLabel(state, 0);
      if (label <= 0) {
        break;
      }
      target[length++] = (byte) label;
      state = automaton.step(state, label);
    }
    return length;
  }

  @Override
  public void seekExact(long ord) {
    throw new UnsupportedOperationException("an intersection cannot seek");
  }

  @Override
  public SeekStatus seekCeil(BytesRef sought) {
    throw new UnsupportedOperationException("an intersection cannot seek");
  }
}
