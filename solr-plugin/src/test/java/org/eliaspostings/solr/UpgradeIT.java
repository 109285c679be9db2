package org.eliaspostings.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eliaspostings.solr.cloud.Cloud;
import org.eliaspostings.solr.cloud.Node;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps of docs/solr.md from the released jars, which {@code scripts/matrix} builds. */
@Tag("matrix")
class UpgradeIT {
  private static final int BATCH = 1500;

  @Test
  void aNodeAtATimeAndThenTheDocValues(@TempDir Path folder) throws Exception {
    try (Cloud cloud = new Cloud(folder)) {
      cloud.start(Path.of(System.getProperty("released.jars")));
      var elias = new SolrCollection(cloud, "elias");
      var stock = new SolrCollection(cloud, "stock");
      elias.create(SolrCollection.POSTINGS);
      stock.create();
      int batches = 0;
      addBatch(batches++, elias, stock);
      addBatch(batches++, elias, stock);
      for (Node node : cloud.nodes()) {
        node.stop();
        node.removeJars();
        node.installJars(Node.BUILT_JARS);
        cloud.launch(List.of(node));
        cloud.awaitGreen();
        addBatch(batches++, elias, stock);
        elias.assertAnswersAs(stock, false);
      }
      assertEquals(Set.of(Set.of()), CoreFiles.sharingFields(elias));

      elias.useElias(true);
      elias.optimize();
      stock.optimize();
      CoreFiles.assertKeywordsAreStoredOnce(elias);
      elias.assertAnswersAs(stock, true);
    }
  }

  private static void addBatch(int batch, SolrCollection... collections) throws IOException {
    for (SolrCollection collection : collections) {
      collection.update(Articles.range(batch * BATCH, (batch + 1) * BATCH, 0));
    }
  }
}
