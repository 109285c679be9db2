package org.eliaspostings.solr.cloud;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.util.StringJoiner;

/** Solr's HTTP API on one node. Paths start after {@code /solr/}, and parameters are name=value. */
public record Client(int port) {
  private static final ObjectMapper JSON = new ObjectMapper();

  public JsonNode get(String path, String... parameters) throws IOException {
    return answer(open(path, parameters));
  }

  /** Sends bytes as they are, and any other body as JSON. */
  public JsonNode post(String path, Object body, String... parameters) throws IOException {
    HttpURLConnection request = open(path, parameters);
    request.setDoOutput(true);
    request.setRequestProperty(
        "Content-Type", body instanceof byte[] ? "application/octet-stream" : "application/json");
    request
        .getOutputStream()
        .write(body instanceof byte[] raw ? raw : JSON.writeValueAsBytes(body));
    return answer(request);
  }

  private HttpURLConnection open(String path, String... parameters) throws IOException {
    var url = new StringJoiner("&", "http://127.0.0.1:" + port + "/solr/" + path + "?", "");
    for (String parameter : parameters) {
      String[] pair = parameter.split("=", 2);
      url.add(pair[0] + "=" + URLEncoder.encode(pair[1], UTF_8));
    }
    var request =
        (HttpURLConnection) URI.create(url.toString()).toURL().openConnection(Proxy.NO_PROXY);
    request.setReadTimeout((int) Await.LIMIT.toMillis());
    return request;
  }

  private static JsonNode answer(HttpURLConnection request) throws IOException {
    if (request.getResponseCode() >= 400) {
      try (InputStream error = request.getErrorStream()) {
        String body = error == null ? "" : new String(error.readAllBytes(), UTF_8);
        throw new IOException(request.getURL() + ": " + request.getResponseCode() + " " + body);
      }
    }
    try (InputStream body = request.getInputStream()) {
      return JSON.readTree(body);
    }
  }
}
