package org.eliaspostings.lucene.docvalues;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.tests.index.BaseDocValuesFormatTestCase;
import org.eliaspostings.lucene.EliasCodecs;

public class InheritedDocValuesTest extends BaseDocValuesFormatTestCase {
  private final Codec codec = EliasCodecs.withDocValues(EliasCodecs.allFields());

  @Override
  protected Codec getCodec() {
    return codec;
  }
}
