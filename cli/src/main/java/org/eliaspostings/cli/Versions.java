package org.eliaspostings.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import org.apache.lucene.util.Version;
import org.eliaspostings.list.array.ArrayLayout;
import org.eliaspostings.list.format.Frame;
import org.eliaspostings.lucene.docvalues.ValueSegments;
import org.eliaspostings.lucene.store.FileKind;
import org.eliaspostings.page.kernel.Kernel;
import picocli.CommandLine.IVersionProvider;

/** The text of {@code --version}. The formats' versions are those that this release writes. */
final class Versions implements IVersionProvider {
  @Override
  public String[] getVersion() throws IOException {
    Properties build = new Properties();
    try (InputStream in = Versions.class.getResourceAsStream("version.properties")) {
      build.load(in);
    }
    return new String[] {
      "elias " + build.getProperty("version"),
      "Lucene " + Version.LATEST,
      "decoder " + Kernel.ACTIVE.name(),
      "formats: segments %s, doc values %s, list files %s, arrays of lists %s"
          .formatted(FileKind.VERSION, ValueSegments.VERSION, Frame.VERSION, ArrayLayout.VERSION)
    };
  }
}
