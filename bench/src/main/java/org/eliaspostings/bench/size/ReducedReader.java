package org.eliaspostings.bench.size;

import java.util.HashMap;
import org.apache.lucene.index.DocValuesSkipIndexType;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.VectorEncoding;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.eliaspostings.bench.data.Corpus;
import org.eliaspostings.bench.data.UncachedReader;

/** Shows the corpus's field with lesser index options, so that a merge copies only that much. */
final class ReducedReader extends UncachedReader {
  private final FieldInfos infos;

  ReducedReader(LeafReader in, IndexOptions options) {
    super(in);
    FieldInfo field =
        new FieldInfo(
            Corpus.FIELD,
            0,
            false,
            false,
            false,
            options,
            DocValuesType.NONE,
            DocValuesSkipIndexType.NONE,
            -1,
            new HashMap<>(),
            0,
            0,
            0,
            0,
            VectorEncoding.FLOAT32,
            VectorSimilarityFunction.EUCLIDEAN,
            false,
            false);
    infos = new FieldInfos(new FieldInfo[] {field});
  }

  @Override
  public FieldInfos getFieldInfos() {
    return infos;
  }
}
