package org.eliaspostings.opensearch.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The requests on one index. Each throws if a shard or an item fails. */
public record Index(Client client, String name) {
  /** Creates the index and waits for all its copies. */
  public Index create(Map<String, ?> settings, String mappings) throws IOException {
    client.send(
        "PUT",
        path(""),
        "{\"settings\":%s,\"mappings\":%s}".formatted(Client.json(settings), mappings));
    awaitGreen();
    return this;
  }

  /** The lines of a bulk request that index a document. */
  public static String indexAction(int id, Map<String, ?> document) {
    return "{\"index\":{\"_id\":\"" + id + "\"}}\n" + Client.json(document) + "\n";
  }

  public void bulk(CharSequence actions) throws IOException {
    JsonNode response = client.send("POST", path("/_bulk"), actions.toString());
    if (response.required("errors").asBoolean()) {
      throw new IOException("bulk request to " + name + ": " + response.findValue("error"));
    }
  }

  public void set(Map<String, ?> settings) throws IOException {
    client.send("PUT", path("/_settings"), Client.json(settings));
  }

  /** Closes the index for the change, and opens it again. */
  public void setStatic(Map<String, ?> settings) throws IOException {
    client.post(path("/_close"));
    set(settings);
    client.post(path("/_open"));
    awaitGreen();
  }

  public JsonNode search(String parameters, String body) throws IOException {
    return onAllShards("/_search?" + parameters, body);
  }

  public void refresh() throws IOException {
    onAllShards("/_refresh", "");
  }

  public void flush() throws IOException {
    onAllShards("/_flush", "");
  }

  public void forceMerge() throws IOException {
    onAllShards("/_forcemerge?max_num_segments=1", "");
    refresh();
  }

  public void awaitGreen() throws IOException {
    client.awaitHealth(name, "wait_for_status=green&wait_for_no_relocating_shards=true");
  }

  /** The entries of the segments API, one for each copy of each shard. */
  public List<JsonNode> shardCopies() throws IOException {
    List<JsonNode> copies = new ArrayList<>();
    for (JsonNode shard :
        client.get(path("/_segments")).requiredAt("/indices/" + name + "/shards")) {
      shard.forEach(copies::add);
    }
    return copies;
  }

  /** The segments that searches use, over all copies. */
  public List<JsonNode> segments() throws IOException {
    return shardCopies().stream()
        .flatMap(copy -> copy.required("segments").valueStream())
        .filter(segment -> segment.required("search").asBoolean())
        .toList();
  }

  /** The size of {@link #segments}; the store's size would count files that await deletion. */
  public long bytes() throws IOException {
    return segments().stream().mapToLong(s -> s.required("size_in_bytes").asLong()).sum();
  }

  public String uuid() throws IOException {
    return client.get(path("/_settings")).requiredAt("/" + name + "/settings/index/uuid").asText();
  }

  public String codec() throws IOException {
    return client.get(path("/_settings")).findPath("codec").asText();
  }

  public String path(String endpoint) {
    return "/" + name + endpoint;
  }

  private JsonNode onAllShards(String endpoint, String body) throws IOException {
    JsonNode response = client.send("POST", path(endpoint), body);
    if (response.requiredAt("/_shards/failed").asInt() > 0) {
      throw new IOException(path(endpoint) + ": " + response.get("_shards"));
    }
    return response;
  }
}
