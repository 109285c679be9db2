package org.eliaspostings.opensearch.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;

/** JSON over HTTP to one node. */
public record Client(URI url) {
  private static final Duration TIMEOUT = Duration.ofMinutes(30); // a large force-merge
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** A response with an error status. The message holds its body. */
  public static final class Refusal extends IOException {
    private static final long serialVersionUID = 1;

    private Refusal(String message) {
      super(message);
    }
  }

  /** The value as JSON on one line. */
  public static String json(Object value) {
    return JSON.valueToTree(value).toString();
  }

  public JsonNode get(String path) throws IOException {
    return send("GET", path, "");
  }

  public JsonNode post(String path) throws IOException {
    return send("POST", path, "");
  }

  public JsonNode send(String method, String path, String body) throws IOException {
    HttpResponse<String> response = exchange(method, path, body);
    if (response.statusCode() >= 400) {
      throw new Refusal(method + " " + path + ": " + response.statusCode() + " " + response.body());
    }
    return JSON.readTree(response.body());
  }

  /** Waits for a condition of the health API, on an index or, if that is empty, on the cluster. */
  public void awaitHealth(String index, String condition) throws IOException {
    String path = "/_cluster/health/" + index + "?timeout=1s&" + condition;
    Await.until(path + " succeeds", () -> exchange("GET", path, "").statusCode() == 200);
  }

  private HttpResponse<String> exchange(String method, String path, String body)
      throws IOException {
    HttpRequest request =
        HttpRequest.newBuilder(url.resolve(path))
            .timeout(TIMEOUT)
            .header("Content-Type", "application/json")
            .method(method, BodyPublishers.ofString(body))
            .build();
    try {
      return HTTP.send(request, BodyHandlers.ofString());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted during " + method + " " + path);
    }
  }
}
