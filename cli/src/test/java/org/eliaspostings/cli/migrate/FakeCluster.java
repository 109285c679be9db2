package org.eliaspostings.cli.migrate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The part of OpenSearch's API that the command uses, on loopback. */
final class FakeCluster implements AutoCloseable {
  static final ObjectMapper JSON = new ObjectMapper();
  static final InetSocketAddress LOOPBACK =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  static {
    // Otherwise each answer waits 40 ms for the acknowledgement of its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  final Map<String, FakeIndex> indexes = new TreeMap<>();
  final Map<String, Object> nodes = new TreeMap<>();

  /** The requests other than GET, as in "POST /books/_close". */
  final List<String> changes = new ArrayList<>();

  /** Answers, with status 200, that replace those to requests such as "GET /_nodes/plugins". */
  final Map<String, Object> canned = new TreeMap<>();

  /** Sees each change before it is made, and may refuse it with an IllegalStateException. */
  Consumer<String> beforeChange = request -> {};

  String requiredAuthorization;
  private final HttpServer server;

  FakeCluster() throws IOException {
    this(HttpServer.create(LOOPBACK, 0));
  }

  FakeCluster(HttpServer server) {
    this.server = server;
    addNode("one", "3.6.0", "3");
    server.createContext("/", this::serve);
    server.start();
  }

  String url() {
    String scheme = server instanceof HttpsServer ? "https" : "http";
    return scheme + "://127.0.0.1:" + server.getAddress().getPort();
  }

  FakeIndex add(String name) {
    return indexes.computeIfAbsent(name, key -> new FakeIndex());
  }

  /** A node without a format version has no plugin. */
  void addNode(String name, String version, String formatVersion) {
    boolean isBare = formatVersion == null;
    nodes.put(
        name,
        Map.of(
            "name",
            name,
            "version",
            version,
            "plugins",
            isBare ? List.of() : List.of(Map.of("name", "elias-postings")),
            "attributes",
            isBare ? Map.of() : Map.of("elias_format_version", formatVersion)));
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private synchronized void serve(HttpExchange exchange) throws IOException {
    String request = exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
    int status = 200;
    Object answer;
    try {
      if (!request.startsWith("GET")) {
        changes.add(request);
        beforeChange.accept(request);
      }
      JsonNode body = JSON.readTree(exchange.getRequestBody());
      answer = canned.containsKey(request) ? canned.get(request) : answer(request, body);
    } catch (IllegalStateException refusal) {
      status = 400;
      answer = Map.of("error", Map.of("reason", refusal.getMessage()));
    }
    String login = exchange.getRequestHeaders().getFirst("Authorization");
    if (requiredAuthorization != null && !requiredAuthorization.equals(login)) {
      status = 401;
    }
    byte[] bytes = JSON.writeValueAsBytes(answer);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  private Object answer(String request, JsonNode body) {
    String[] parts = request.split("/");
    String last = parts[parts.length - 1];
    return switch (parts[1]) {
      case "_nodes" -> Map.of("nodes", nodes);
      case "_resolve" -> resolve(last);
      case "_cluster" ->
          Map.of("status", add(last).health, "active_shards", add(last).shards.size());
      default -> answer(parts[1], parts[0] + parts[2], body);
    };
  }

  private Object resolve(String patterns) {
    List<Object> found = new ArrayList<>();
    indexes.forEach(
        (name, index) -> {
          if (name.matches(patterns.replace(".", "\\.").replace("*", ".*").replace(',', '|'))) {
            found.add(
                Map.of("name", name, "attributes", List.of(index.isClosed ? "closed" : "open")));
          }
        });
    return Map.of("indices", found);
  }

  private Object answer(String name, String request, JsonNode body) {
    FakeIndex index = indexes.get(name);
    if (index.isClosed && !request.matches(".*(_settings|_mapping|_open)")) {
      throw new IllegalStateException("closed");
    }
    switch (request) {
      case "GET _settings":
        return Map.of(name, Map.of("settings", index.settings));
      case "GET _mapping":
        return Map.of(name, Map.of("mappings", Map.of("_meta", index.meta)));
      case "GET _segments", "GET _stats":
        return Map.of("indices", Map.of(name, index.shardsJson(request.endsWith("_stats"))));
      default:
        change(index, request, body);
        return Map.of("acknowledged", true);
    }
  }

  private static void change(FakeIndex index, String request, JsonNode body) {
    switch (request) {
      case "PUT _settings" -> index.set(body);
      case "PUT _mapping" -> index.meta = body.get("_meta");
      case "POST _open" -> index.isClosed = false;
      case "POST _forcemerge" -> index.forceMerge();
      case "POST _flush", "POST _refresh" -> {}
      case "POST _close" -> {
        index.isClosed = true;
        index.closes++;
      }
      default -> throw new IllegalStateException("no handler for " + request);
    }
  }
}
