package org.eliaspostings.lucene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.lucene.util.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Each run that the pom sets up really has the Lucene and the decoder that it is named for. */
class EnvironmentTest {
  @Test
  @EnabledIfSystemProperty(named = "expected.lucene", matches = ".+")
  void runsOnTheExpectedLucene() {
    assertEquals(System.getProperty("expected.lucene"), Version.LATEST.toString());
  }

  @Test
  @EnabledIfSystemProperty(named = "expected.decoder", matches = ".+")
  void usesTheExpectedDecoder() {
    assertEquals(System.getProperty("expected.decoder"), Elias104PostingsFormat.decoder());
  }
}
