package org.eliaspostings.cli.migrate;

import static org.eliaspostings.cli.Run.elias;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.eliaspostings.cli.Run;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ConnectionTest {
  private static final String STORE_PASSWORD = "for-a-test";

  @TempDir Path folder;

  @Test
  void logsInWithThePasswordOfTheEnvironment() throws IOException {
    try (FakeCluster cluster = new FakeCluster()) {
      cluster.add("books");
      cluster.requiredAuthorization = "Basic YWRtaW46cMOkOnNz";
      assertEquals(0, asAdmin(cluster, Map.of("OPENSEARCH_PASSWORD", "pä:ss")));

      Map<String, String> wrong = Map.of("OPENSEARCH_PASSWORD", "other");
      Exception refusal = assertThrows(InputException.class, () -> asAdmin(cluster, wrong));
      assertTrue(refusal.getMessage().endsWith("refused the user or the password"));
      refusal = assertThrows(InputException.class, () -> asAdmin(cluster, Map.of()));
      assertTrue(refusal.getMessage().contains("variable OPENSEARCH_PASSWORD"));
      plan(cluster.url()).assertRefused("needs a login", "--user");
    }
  }

  @Test
  void trustsAPrivateAuthorityOnlyByItsFile() throws Exception {
    KeyStore keys = selfSignedFor127001();
    KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
    managers.init(keys, STORE_PASSWORD.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(managers.getKeyManagers(), null, null);
    HttpsServer server = HttpsServer.create(FakeCluster.LOOPBACK, 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    String certificate =
        Base64.getMimeEncoder().encodeToString(keys.getCertificate("mykey").getEncoded());
    Path pem = folder.resolve("ca.pem");

    try (FakeCluster cluster = new FakeCluster(server)) {
      cluster.add("books");
      plan(cluster.url()).assertRefused("TLS failed", "--ca-file");
      plan(cluster.url(), "--ca-file", pem).assertRefused("ca.pem: no such file");
      for (String text : List.of("", "not a certificate")) {
        Files.writeString(pem, text);
        plan(cluster.url(), "--ca-file", pem).assertRefused("ca.pem: holds no certificate");
      }
      Files.writeString(
          pem, "-----BEGIN CERTIFICATE-----\n" + certificate + "\n-----END CERTIFICATE-----\n");
      assertTrue(plan(cluster.url(), "--ca-file", pem).out().contains("default to elias"));
    }
  }

  @Test
  void namesWhatIsWrongWithTheUrl() throws IOException {
    elias("migrate", "--to=elias").assertRefused("'URL'");
    try (FakeCluster cluster = new FakeCluster()) {
      String url = cluster.url();
      cluster.add("books");
      plan(url + "/").out();
      plan(url.replace("http:", "ftp:")).assertRefused("https://HOST:PORT");
      plan(url + "/?pretty").assertRefused("https://HOST:PORT");
      plan(url, "--ca-file", "ca.pem").assertRefused("needs a URL that starts with https");
      Run withLogin = plan(url.replace("//", "//admin:secret@"));
      withLogin.assertRefused("--user");
      assertFalse(withLogin.err().contains("secret"));

      cluster.canned.put("GET /_nodes/plugins", "Welcome");
      plan(url).assertRefused("is not OpenSearch");
    }
  }

  private static Run plan(String url, Object... options) {
    List<Object> arguments = new ArrayList<>(List.of("migrate", url, "books", "--to=elias"));
    arguments.add("--dry-run");
    arguments.addAll(List.of(options));
    return elias(arguments.toArray());
  }

  private static int asAdmin(FakeCluster cluster, Map<String, String> environment) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal silent = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
    MigrateCommand command = new MigrateCommand(silent, environment);
    new CommandLine(command).parseArgs(cluster.url(), "books", "--to=ELIAS", "--user=admin");
    return command.call();
  }

  private KeyStore selfSignedFor127001() throws Exception {
    Path store = folder.resolve("keys.p12");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=test"));
    command.addAll(List.of("-ext", "san=ip:127.0.0.1", "-storepass", STORE_PASSWORD));
    command.addAll(List.of("-keystore", store.toString()));
    assertEquals(0, new ProcessBuilder(command).start().waitFor());
    return KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray());
  }
}
