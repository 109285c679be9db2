package org.eliaspostings.lucene.compat;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import org.apache.lucene.index.Impact;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.util.ArrayUtil;

/** Impacts as Lucene 9.12 to 10.3 take them. Callers hold several levels at once. */
final class ListedImpacts extends Impacts {
  private static final Level[] NO_LEVELS = {};
  private static final Impact[] NO_IMPACTS = {};

  private final ImpactSource source;
  private Level[] levels = NO_LEVELS;

  private ListedImpacts(ImpactSource source) {
    this.source = source;
  }

  @Override
  public int numLevels() {
    return source.numLevels();
  }

  @Override
  public int getDocIdUpTo(int level) {
    return source.docIdUpTo(level);
  }

  @Override
  public List<Impact> getImpacts(int level) {
    while (level >= levels.length) {
      levels = Arrays.copyOf(levels, levels.length + 1);
      levels[levels.length - 1] = new Level();
    }
    source.read(level, levels[level]);
    return levels[level];
  }

  /** The way in for classes that cannot name this one. */
  static final class Factory implements Function<ImpactSource, Impacts> {
    @Override
    public Impacts apply(ImpactSource source) {
      return new ListedImpacts(source);
    }
  }

  private static final class Level extends AbstractList<Impact>
      implements RandomAccess, ImpactSink {
    private Impact[] impacts = NO_IMPACTS;
    private int size;

    @Override
    public void start(int size) {
      int made = impacts.length;
      if (size > made) {
        impacts = ArrayUtil.grow(impacts, size);
        for (int i = made; i < impacts.length; i++) {
          impacts[i] = new Impact(1, 1);
        }
      }
      this.size = size;
    }

    @Override
    public void set(int index, int freq, long norm) {
      impacts[index].freq = freq;
      impacts[index].norm = norm;
    }

    @Override
    public Impact get(int index) {
      return impacts[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
      return size;
    }
  }
}
