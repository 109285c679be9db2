package org.eliaspostings.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;
import org.eliaspostings.solr.cloud.Cloud;
import org.eliaspostings.solr.cloud.Node;

/** A collection of two shards, with a replica of each on both nodes. */
record SolrCollection(Cloud cloud, String name) {
  static final String POSTINGS = "postingsFormat";
  static final String DOC_VALUES = "docValuesFormat";
  private static final String STOCK_FACTORY = "solr.SchemaCodecFactory";

  /** Creates the collection, and a config set of the same name, with these attributes Elias104. */
  void create(String... attributes) throws IOException {
    UnaryOperator<String> ifChosen =
        key -> List.of(attributes).contains(key) ? key + "=\"Elias104\"" : "";
    var zip = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(zip)) {
      for (String file : List.of("solrconfig.xml", "managed-schema.xml")) {
        out.putNextEntry(new ZipEntry(file));
        out.write(
            template(file)
                .replace("POSTINGS", ifChosen.apply(POSTINGS))
                .replace("DOC_VALUES", ifChosen.apply(DOC_VALUES))
                .getBytes(UTF_8));
      }
    }
    cloud.client().post("admin/configs", zip.toByteArray(), "action=UPLOAD", "name=" + name);
    admin("CREATE", "collection.configName=" + name, "numShards=2", "replicationFactor=2");
  }

  /** Runs an action of the Collections API with this collection's name. */
  void admin(String action, String... parameters) throws IOException {
    List<String> all = new ArrayList<>(List.of(parameters));
    all.addAll(List.of("action=" + action, "name=" + name));
    JsonNode answer = cloud.client().get("admin/collections", all.toArray(String[]::new));
    assertFalse(answer.has("failure"), answer::toString);
    cloud.awaitGreen();
  }

  /** Sets or clears both our codec factory and, through the Schema API, the attributes. */
  void useElias(boolean elias) throws IOException {
    String factory = elias ? GuardedCodecFactory.class.getName() : STOCK_FACTORY;
    uploadConfig(template("solrconfig.xml").replace(STOCK_FACTORY, factory));
    List<ObjectNode> types = new ArrayList<>();
    for (String typeName : List.of("key", "keyword", "text")) {
      var type =
          (ObjectNode) cloud.client().get(name + "/schema/fieldtypes/" + typeName).get("fieldType");
      type.remove(List.of(POSTINGS, DOC_VALUES));
      if (elias) {
        type.put(POSTINGS, "Elias104");
      }
      types.add(elias && typeName.equals("keyword") ? type.put(DOC_VALUES, "Elias104") : type);
    }
    cloud.client().post(name + "/schema", Map.of("replace-field-type", types));
    admin("RELOAD");
  }

  /** Adds elements to the stock solrconfig.xml, until the next {@link #useElias}. */
  void configure(String elements) throws IOException {
    uploadConfig(template("solrconfig.xml").replace("</config>", elements + "</config>"));
    admin("RELOAD");
  }

  void update(Object commands) throws IOException {
    cloud.client().post(name + "/update", commands, "commit=true");
  }

  void optimize() throws IOException {
    cloud.client().get(name + "/update", "optimize=true", "maxSegments=1");
  }

  /** What one node's replicas answer, in the request's order, by score or by ID. */
  JsonNode select(Node node, List<String> request, boolean scored) throws IOException {
    List<String> all = new ArrayList<>(request);
    all.addAll(List.of("omitHeader=true", "rows=25", "shards.preference=replica.location:local"));
    all.add(scored ? "fl=id,score" : "fl=id");
    if (request.stream().noneMatch(parameter -> parameter.startsWith("sort="))) {
      all.add(scored ? "sort=score desc,id asc" : "sort=id asc");
    }
    JsonNode answer = node.client().get(name + "/select", all.toArray(String[]::new));
    if (request.stream().anyMatch(parameter -> parameter.startsWith("minExactCount"))) {
      // The count is then a lower bound, which depends on how much a format could skip.
      ((ObjectNode) answer.get("response")).retain("docs");
    }
    return answer;
  }

  /** Scores count deleted documents, so they agree only where the same ones are merged away. */
  void assertAnswersAs(SolrCollection stock, boolean scored) throws IOException {
    for (List<String> request : Articles.REQUESTS) {
      JsonNode expected = stock.select(cloud.nodes().get(0), request, scored);
      assertFalse(expected.at("/response/docs").isEmpty(), request::toString);
      assertEquals(request.contains("hl=true"), expected.toString().contains("<em>"));
      assertEquals(request.toString().contains("facet"), facets(expected).contains("\"t1\""));
      for (Node node : cloud.nodes()) {
        assertEquals(expected, select(node, request, scored), request::toString);
      }
    }
  }

  private static String facets(JsonNode answer) {
    return answer.path("facet_counts").toString() + answer.path("facets");
  }

  private void uploadConfig(String config) throws IOException {
    String[] upload = {
      "action=UPLOAD", "name=" + name, "filePath=solrconfig.xml", "overwrite=true"
    };
    cloud.client().post("admin/configs", config.getBytes(UTF_8), upload);
  }

  private static String template(String file) throws IOException {
    return IOUtils.toString(SolrCollection.class.getResource(file), UTF_8);
  }
}
