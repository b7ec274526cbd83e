package translab.editor.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import translab.editor.Translators;
import translab.minicalc.MiniCalc;
import translab.support.cli.Status;
import translab.support.cli.Terminal;

/** Messages before "initialize" and after "shutdown". */
class LifecycleTest {
  private static final String DOCUMENT = "{'textDocument': {'uri': 'file:///a.m'}}";
  private static final String OPEN =
      frame(
          """
          'method': 'textDocument/didOpen', 'params':
          {'textDocument': {'uri': 'file:///a.m', 'languageId': '', 'version': 1, 'text': ''}}
          """);
  private static final String OUTLINE = request("textDocument/documentSymbol", DOCUMENT);
  private static final String INITIALISE = request("initialize", "{'capabilities': {}}");
  private static final String SHUT_DOWN = request("shutdown", "null");

  private static String request(String method, String params) {
    return frame("'id': 1, 'method': '" + method + "', 'params': " + params);
  }

  private static String frame(String members) {
    String json = ("{'jsonrpc': '2.0', " + members + "}").replace('\'', '"');
    return "Content-Length: " + json.length() + "\r\n\r\n" + json;
  }

  /** The error code of each response, or 0. */
  private static List<Integer> codes(String... messages) {
    String all = String.join("", messages) + frame("'method': 'exit'");
    var in = new ByteArrayInputStream(all.getBytes(UTF_8));
    var out = new ByteArrayOutputStream();
    var terminal = new Terminal(in, out, new ByteArrayOutputStream(), Path.of(""), false);
    var connection = new Connection(new Translators(List.of(new MiniCalc())), terminal);
    assertThat(connection.serve()).isEqualTo(Status.SUCCESS);
    return Stream.of(out.toString(UTF_8).split("Content-Length: \\d+\r\n\r\n"))
        .skip(1)
        .map(json -> JsonParser.parseString(json).getAsJsonObject())
        .map(LifecycleTest::code)
        .toList();
  }

  private static int code(JsonObject response) {
    return response.has("error") ? response.getAsJsonObject("error").get("code").getAsInt() : 0;
  }

  @Test
  void afterShutdownEveryRequestIsInvalid() {
    assertThat(codes(INITIALISE, OPEN, OUTLINE, SHUT_DOWN, OUTLINE, SHUT_DOWN, INITIALISE))
        .containsExactly(0, 0, 0, -32600, -32600, -32600);
  }

  @Test
  void beforeInitializeARequestFailsAndANotificationIsDropped() {
    assertThat(codes(OPEN, OUTLINE, INITIALISE, OUTLINE, INITIALISE, SHUT_DOWN))
        .containsExactly(-32002, 0, -32602, -32600, 0);
  }
}
