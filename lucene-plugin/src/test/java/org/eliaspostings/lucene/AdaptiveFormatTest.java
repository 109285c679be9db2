package org.eliaspostings.lucene;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.tests.index.BasePostingsFormatTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.eliaspostings.Coding;

/** Lucene's own suite for postings formats. */
public class AdaptiveFormatTest extends BasePostingsFormatTestCase {
  private final Codec codec =
      TestUtil.alwaysPostingsFormat(new Elias104PostingsFormat(Coding.ADAPTIVE));

  @Override
  protected Codec getCodec() {
    return codec;
  }
}
