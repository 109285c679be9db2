package org.eliaspostings.releases;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.tests.index.BasePostingsFormatTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.Version;
import org.eliaspostings.lucene.Elias104PostingsFormat;

/** The suite for postings formats of whichever release the pom puts on the class path. */
public class InheritedSuiteTest extends BasePostingsFormatTestCase {
  private final Codec codec = TestUtil.alwaysPostingsFormat(new Elias104PostingsFormat());

  @Override
  protected Codec getCodec() {
    return codec;
  }

  public void testRunsOnTheExpectedLucene() {
    assertEquals(System.getProperty("expected.lucene"), Version.LATEST.toString());
  }
}
