package translab.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SiteServerTest {
  private static String ask(SiteServer server, String method, String path) throws Exception {
    var request = HttpRequest.newBuilder(URI.create(server.address() + path));
    var response =
        HttpClient.newHttpClient()
            .send(request.method(method, BodyPublishers.noBody()).build(), BodyHandlers.ofString());
    String type = response.headers().firstValue("Content-Type").orElseThrow();
    return response.statusCode() + " " + type + " " + response.body().strip();
  }

  @Test
  void servesItsOwnFilesOnLoopbackAndNothingElse() throws Exception {
    Site site = new Site(Map.of("index.html", "page".getBytes(UTF_8), "js/a.js", new byte[] {'a'}));
    try (SiteServer server = new SiteServer(site, 0)) {
      assertThat(server.address()).startsWith("http://127.0.0.1:");
      assertThat(ask(server, "GET", "")).isEqualTo("200 text/html; charset=utf-8 page");
      assertThat(ask(server, "GET", "js/a.js?x")).isEqualTo("200 text/javascript; charset=utf-8 a");
      assertThat(ask(server, "HEAD", "")).isEqualTo("200 text/html; charset=utf-8 ");
      assertThat(ask(server, "GET", "../Site.class")).startsWith("404 ");
      assertThat(ask(server, "POST", "")).startsWith("405 ");
    }
  }

  @Test
  void sendsAFileAgainOnlyIfItHasChanged() throws Exception {
    String tag = visit("old", "\"none\"").headers().firstValue("ETag").orElseThrow();
    assertThat(visit("old", tag).statusCode()).isEqualTo(304);
    assertThat(visit("new", tag).body()).isEqualTo("new");
  }

  private static HttpResponse<String> visit(String page, String knownTag) throws Exception {
    try (var server = new SiteServer(new Site(Map.of("index.html", page.getBytes(UTF_8))), 0)) {
      var request = HttpRequest.newBuilder(URI.create(server.address()));
      return HttpClient.newHttpClient()
          .send(request.header("If-None-Match", knownTag).build(), BodyHandlers.ofString());
    }
  }
}
