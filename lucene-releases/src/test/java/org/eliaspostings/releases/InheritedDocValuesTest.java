package org.eliaspostings.releases;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.tests.index.BaseDocValuesFormatTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.Version;
import org.eliaspostings.lucene.Elias104DocValuesFormat;
import org.junit.AfterClass;

/**
 * The suite for doc-values formats of whichever release the pom puts on the class path. Few of its
 * cases index any terms, so three in four, by chance, are lent postings that they must share.
 */
public class InheritedDocValuesTest extends BaseDocValuesFormatTestCase {
  private static final LendingFormat LENDING = new LendingFormat();

  private static int sortedCases;

  private Codec codec;

  @Override
  public void setUp() throws Exception {
    boolean lends = random().nextInt(4) > 0;
    codec = TestUtil.alwaysDocValuesFormat(lends ? LENDING : new Elias104DocValuesFormat());
    sortedCases += lends && getTestName().matches("testSorted(Set|Bytes).*") ? 1 : 0;
    super.setUp();
  }

  @Override
  protected Codec getCodec() {
    return codec;
  }

  @AfterClass
  public static void dictionariesWereShared() {
    assertTrue(
        LENDING.sharedFields() + " fields shared", LENDING.sharedFields() >= sortedCases / 2);
  }

  public void testRunsOnTheExpectedLucene() {
    assertEquals(System.getProperty("expected.lucene"), Version.LATEST.toString());
  }
}
