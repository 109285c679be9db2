package org.eliaspostings.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;
import org.eliaspostings.solr.cloud.Cloud;
import org.eliaspostings.solr.cloud.Node;

/** A collection of two shards, with a replica of each on both nodes. */
record SolrCollection(Cloud cloud, String name) {
  private static final String ATTRIBUTE = "postingsFormat";
  private static final String STOCK_FACTORY = "solr.SchemaCodecFactory";

  /** Creates the collection, and a config set of the same name. */
  void create(boolean elias) throws IOException {
    var zip = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(zip)) {
      for (String file : List.of("solrconfig.xml", "managed-schema.xml")) {
        out.putNextEntry(new ZipEntry(file));
        out.write(
            template(file)
                .replace("POSTINGS", elias ? ATTRIBUTE + "=\"Elias104\"" : "")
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

  /** Sets or clears both our codec factory and, through the Schema API, the attribute. */
  void useElias(boolean elias) throws IOException {
    String factory = elias ? GuardedCodecFactory.class.getName() : STOCK_FACTORY;
    byte[] config = template("solrconfig.xml").replace(STOCK_FACTORY, factory).getBytes(UTF_8);
    String[] upload = {
      "action=UPLOAD", "name=" + name, "filePath=solrconfig.xml", "overwrite=true"
    };
    cloud.client().post("admin/configs", config, upload);
    List<ObjectNode> types = new ArrayList<>();
    for (String typeName : List.of("key", "text")) {
      var type =
          (ObjectNode) cloud.client().get(name + "/schema/fieldtypes/" + typeName).get("fieldType");
      types.add(elias ? type.put(ATTRIBUTE, "Elias104") : type.without(ATTRIBUTE));
    }
    cloud.client().post(name + "/schema", Map.of("replace-field-type", types));
    admin("RELOAD");
  }

  void update(Object commands) throws IOException {
    cloud.client().post(name + "/update", commands, "commit=true");
  }

  void optimize() throws IOException {
    cloud.client().get(name + "/update", "optimize=true", "maxSegments=1");
  }

  /** What one node's replicas answer, by score or else in the order of the IDs. */
  JsonNode select(Node node, List<String> request, boolean scored) throws IOException {
    List<String> all = new ArrayList<>(request);
    all.addAll(List.of("omitHeader=true", "rows=25", "shards.preference=replica.location:local"));
    all.addAll(
        scored
            ? List.of("fl=id,score", "sort=score desc,id asc")
            : List.of("fl=id", "sort=id asc"));
    JsonNode answer = node.client().get(name + "/select", all.toArray(String[]::new));
    if (request.stream().anyMatch(parameter -> parameter.startsWith("minExactCount"))) {
      // The count is then a lower bound, which depends on how much a format could skip.
      ((ObjectNode) answer.get("response")).retain("docs");
    }
    return answer;
  }

  private static String template(String file) throws IOException {
    return IOUtils.toString(SolrCollection.class.getResource(file), UTF_8);
  }
}
