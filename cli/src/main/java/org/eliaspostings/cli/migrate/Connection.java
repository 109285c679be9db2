package org.eliaspostings.cli.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManagerFactory;
import org.eliaspostings.cli.io.InputException;
import org.jspecify.annotations.Nullable;

/** JSON over HTTP to a cluster. Every failure is an {@link InputException} with its cause. */
final class Connection {
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(20);
  private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(2);
  private static final int UNAUTHORIZED = 401;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final String url;
  private final @Nullable String authorization;
  private final HttpClient http;

  /**
   * Prepares to connect. Redirects are not followed, so the login goes to this URL alone.
   *
   * @param login the user and the password, with a colon between them
   * @param caFile the authorities to trust in place of Java's
   */
  Connection(URI url, @Nullable String login, @Nullable Path caFile) {
    this.url = url.toString().replaceFirst("/+$", "");
    this.authorization =
        login == null ? null : "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    HttpClient.Builder builder =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT);
    this.http = (caFile == null ? builder : builder.sslContext(trusting(caFile))).build();
  }

  /** Escapes a name or a pattern, to stand in a path. */
  static String escape(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }

  JsonNode get(String path) {
    return await(send(request(path).timeout(ANSWER_TIMEOUT).GET()));
  }

  JsonNode post(String path) {
    return await(send(request(path).timeout(ANSWER_TIMEOUT).POST(BodyPublishers.noBody())));
  }

  JsonNode put(String path, Object body) {
    String json = JSON.valueToTree(body).toString();
    return await(send(request(path).timeout(ANSWER_TIMEOUT).PUT(BodyPublishers.ofString(json))));
  }

  /** Starts a POST whose answer may take hours, for {@link #await}. */
  CompletableFuture<JsonNode> start(String path) {
    return send(request(path).POST(BodyPublishers.noBody()));
  }

  static JsonNode await(CompletableFuture<JsonNode> answer) {
    try {
      return answer.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof InputException failure ? failure : e;
    }
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .header("Content-Type", "application/json")
            .header("Accept", "application/json");
    return authorization == null ? request : request.header("Authorization", authorization);
  }

  private CompletableFuture<JsonNode> send(HttpRequest.Builder builder) {
    HttpRequest request = builder.build();
    String what = request.method() + " " + request.uri().getPath();
    return http.sendAsync(request, BodyHandlers.ofString())
        .handle(
            (response, failure) -> {
              if (failure != null) {
                throw new InputException(url + ": " + explain(failure, what), failure);
              }
              return read(response, what);
            });
  }

  private JsonNode read(HttpResponse<String> response, String what) {
    int status = response.statusCode();
    if (status == UNAUTHORIZED) {
      throw new InputException(
          authorization == null
              ? url + " needs a login: give --user, and set " + MigrateCommand.PASSWORD
              : url + " refused the user or the password");
    }
    JsonNode body = parse(response.body());
    if (status / 100 != 2) {
      String reason = body.at("/error/reason").asText(body.path("error").asText());
      throw new InputException("%s: HTTP %d %s".formatted(what, status, reason).strip());
    }
    if (!body.isContainerNode()) {
      throw new InputException(url + " is not OpenSearch: " + what + " gave no JSON");
    }
    // A request on shards has status 200 however many of them fail.
    if (body.at("/_shards/failed").asInt() > 0) {
      throw new InputException(what + ": a shard failed: " + body.at("/_shards/failures/0/reason"));
    }
    if (!body.path("acknowledged").asBoolean(true)) {
      throw new InputException(what + ": the cluster did not acknowledge it: " + body);
    }
    return body;
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException notJson) {
      return MissingNode.getInstance();
    }
  }

  private static String explain(Throwable failure, String what) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    return switch (cause) {
      case ConnectException refused -> "cannot connect";
      case SSLException tls ->
          "TLS failed; for a private authority, give --ca-file (" + tls.getMessage() + ")";
      case IOException io -> "no answer to " + what + " (" + InputException.describe(io) + ")";
      case null, default -> failure.toString();
    };
  }

  private static SSLContext trusting(Path caFile) {
    try (InputStream in = Files.newInputStream(caFile)) {
      KeyStore authorities = KeyStore.getInstance(KeyStore.getDefaultType());
      authorities.load(null, null);
      for (Certificate authority :
          CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        authorities.setCertificateEntry("ca" + authorities.size(), authority);
      }
      if (authorities.size() == 0) {
        throw new InputException(caFile + ": holds no certificate in PEM or DER");
      }
      var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(authorities);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (IOException e) {
      throw InputException.of(caFile.toString(), e);
    } catch (GeneralSecurityException e) {
      throw new InputException(caFile + ": holds no certificate in PEM or DER", e);
    }
  }
}
