package translab.workbench;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import org.openqa.selenium.json.Json;

/** The machine's own Firefox. Debian has no geckodriver, so this speaks WebDriver BiDi to it. */
final class Firefox implements WebSocket.Listener {
  private static final int PATIENCE_IN_SECONDS = 120;
  private static final String LISTENING = "WebDriver BiDi listening on ";

  /** A new profile would otherwise contact Mozilla's servers. */
  private static final String PREFERENCES = "user_pref('network.dns.disabled', true);\n";

  private final Json json = new Json();
  private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
  private final StringBuilder reply = new StringBuilder();
  private final Process process;
  private WebSocket socket;
  private Object tab;
  private int commands;

  Firefox(Path profile) throws IOException {
    File program = Chromium.need(Chromium.onPath("firefox-esr", "firefox"), "Firefox");
    Files.writeString(profile.resolve("user.js"), PREFERENCES);
    List<String> command =
        List.of(
            program.getPath(),
            "--headless",
            "--no-remote",
            "--remote-debugging-port=0",
            "--profile",
            profile.toString());
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  void connect() throws Exception {
    CompletableFuture<String> address = new CompletableFuture<>();
    new Thread(() -> readOutput(address)).start();
    URI session = URI.create(address.get(PATIENCE_IN_SECONDS, SECONDS) + "/session");
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(session, this).join();
    send("session.new", Map.of("capabilities", Map.of()));
    tab = send("browsingContext.create", Map.of("type", "tab")).get("context");
  }

  private void readOutput(CompletableFuture<String> address) {
    process
        .inputReader()
        .lines()
        .filter(line -> line.startsWith(LISTENING))
        .forEach(line -> address.complete(line.substring(LISTENING.length())));
    address.completeExceptionally(new IOException("Firefox ended before it was ready"));
  }

  void visit(String url) throws InterruptedException {
    send("browsingContext.navigate", Map.of("context", tab, "url", url, "wait", "complete"));
  }

  /** The value of a JavaScript expression, which may be a promise. */
  Object evaluate(String expression) throws InterruptedException {
    Map<?, ?> outcome =
        send(
            "script.evaluate",
            Map.of(
                "expression", expression, "target", Map.of("context", tab), "awaitPromise", true));
    assertThat(outcome.get("exceptionDetails")).isNull();
    return ((Map<?, ?>) outcome.get("result")).get("value");
  }

  /** Clicks an element with the mouse. */
  void click(String selector) throws InterruptedException {
    String box = "document.querySelector('" + selector + "').getBoundingClientRect()";
    int x = ((Number) evaluate("Math.round(" + box + ".x + 8)")).intValue();
    int y = ((Number) evaluate("Math.round(" + box + ".y + 8)")).intValue();
    List<Object> actions =
        List.of(
            Map.of("type", "pointerMove", "x", x, "y", y),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerUp", "button", 0));
    Object mouse = Map.of("type", "pointer", "id", "mouse", "actions", actions);
    send("input.performActions", Map.of("context", tab, "actions", List.of(mouse)));
  }

  void reload() throws InterruptedException {
    send("browsingContext.reload", Map.of("context", tab, "wait", "complete"));
  }

  /** Waits until a JavaScript expression is true. */
  void await(String condition) throws InterruptedException {
    evaluate(
        "(async () => { while (!(%s)) await new Promise((done) => setTimeout(done, 20)); })()"
            .formatted(condition));
  }

  private Map<?, ?> send(String method, Map<String, Object> parameters)
      throws InterruptedException {
    String command = json.toJson(Map.of("id", ++commands, "method", method, "params", parameters));
    socket.sendText(command, true).join();
    String answer = replies.poll(PATIENCE_IN_SECONDS, SECONDS);
    assertThat(answer).as("the answer to " + method).contains("\"type\":\"success\"");
    Map<String, Object> members = json.toType(answer, Json.MAP_TYPE);
    return (Map<?, ?>) members.get("result");
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
    reply.append(part);
    if (isLast) {
      replies.add(reply.toString());
      reply.setLength(0);
    }
    from.request(1);
    return null;
  }

  void quit() throws InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.waitFor();
  }
}
