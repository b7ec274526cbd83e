package translab.workbench;

import static java.net.HttpURLConnection.HTTP_NOT_MODIFIED;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.CRC32;

/** Serves a site from memory to this computer only. It reads no file and keeps nothing. */
public final class SiteServer implements AutoCloseable {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html",
          "css", "text/css",
          "js", "text/javascript",
          "json", "application/json",
          "svg", "image/svg+xml");

  private final Site site;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Starts serving. Port 0 means any that is free. */
  public SiteServer(Site site, int port) throws IOException {
    this.site = site;
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  public String address() {
    InetSocketAddress bound = server.getAddress();
    return "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/";
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    String name = path.equals("/") ? "index.html" : path.substring(1);
    byte[] file = site.files().get(name);
    try (exchange) {
      if (!exchange.getRequestMethod().matches("GET|HEAD")) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        send(exchange, 405, "", "The workbench only serves files.\n".getBytes(UTF_8));
      } else if (file == null) {
        send(exchange, 404, "", "The workbench has no such file.\n".getBytes(UTF_8));
      } else {
        sendFile(exchange, name, file);
      }
    }
  }

  /** A browser that already has the file is told so. It can then reuse the compiled script too. */
  private static void sendFile(HttpExchange exchange, String name, byte[] file) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(file);
    String tag = "\"" + file.length + "-" + checksum.getValue() + "\"";
    exchange.getResponseHeaders().set("ETag", tag);
    boolean isKnown = tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match"));
    send(
        exchange,
        isKnown ? HTTP_NOT_MODIFIED : 200,
        name.substring(name.lastIndexOf('.') + 1),
        file);
  }

  private static void send(HttpExchange exchange, int status, String suffix, byte[] body)
      throws IOException {
    var headers = exchange.getResponseHeaders();
    headers.set("Content-Type", TYPES.getOrDefault(suffix, "text/plain") + "; charset=utf-8");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-cache");
    boolean wantsBody = status != HTTP_NOT_MODIFIED && !exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, wantsBody ? body.length : -1);
    if (wantsBody) {
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
  }
}
