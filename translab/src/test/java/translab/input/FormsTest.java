package translab.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import translab.input.Reader.Outcome;

/** Every reader takes files as people save them: sources, object files and a program's input. */
class FormsTest {
  private static final Map<String, Function<String, byte[]>> FORMS =
      Map.of(
          "byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8),
          "UTF-16, big-endian", text -> ("\uFEFF" + text).getBytes(UTF_16BE),
          "Notepad's Unicode", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
          "CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8),
          "CR", text -> text.replace('\n', '\r').getBytes(UTF_8),
          "no final newline", text -> text.stripTrailing().getBytes(UTF_8),
          "Ctrl-Z", text -> (text + "\032").getBytes(UTF_8),
          "tabs", text -> text.replaceAll("(?m)^ *(?=\\w)", "\t").getBytes(UTF_8));

  private static final Map<String, String> PASTED =
      Map.of("“", "curly quote", "–", "long dash", "\u00A0", "no-break space");

  private static final Charset CYRILLIC = Charset.forName("windows-1251");

  @TempDir Path folder;

  static List<Reader> readers() {
    return Reader.ofText();
  }

  static List<Reader> readersOfInput() {
    return Reader.all().stream().filter(reader -> Files.exists(reader.inputPath())).toList();
  }

  /** In C, scanf tells the program of a bad number, and the program decides what to do. */
  static List<Reader> readersOfNumbers() {
    return readersOfInput().stream().filter(reader -> !reader.equals(Reader.MINI_C)).toList();
  }

  @ParameterizedTest
  @MethodSource("readers")
  void everyFormOfAFileMeansTheSame(Reader reader) {
    Outcome plain = reader.process(reader.sample());
    assertThat(plain.status()).as(plain.messages()).isZero();
    String text = new String(reader.sample(), UTF_8);
    FORMS.forEach(
        (name, form) -> assertThat(reader.process(form.apply(text))).as(name).isEqualTo(plain));
  }

  @ParameterizedTest
  @MethodSource("readersOfInput")
  void everyFormOfInputMeansTheSame(Reader reader) throws IOException {
    Outcome plain = reader.process(reader.sample());
    String text = Files.readString(reader.inputPath());
    for (var form : FORMS.entrySet()) {
      assertThat(withInput(reader, form.getValue().apply(text))).as(form.getKey()).isEqualTo(plain);
    }
  }

  @ParameterizedTest
  @MethodSource("readers")
  void aPastedCharacterIsNamedWithItsRemedy(Reader reader) {
    String text = new String(reader.sample(), UTF_8).stripTrailing();
    int lastLine = text.lastIndexOf('\n') + 1;
    PASTED.forEach(
        (character, name) -> {
          Outcome outcome =
              reader.process(
                  new StringBuilder(text).insert(lastLine, character).toString().getBytes(UTF_8));
          assertThat(outcome.status()).isEqualTo(1);
          boolean retypingIsNoHelp = reader.equals(Reader.MINILAX) && name.equals("long dash");
          assertThat(outcome.messages())
              .contains(
                  retypingIsNoHelp ? List.of("has no minus sign") : List.of(name, "retype it as"))
              .containsOnlyOnce("error:");
        });
  }

  @ParameterizedTest
  @MethodSource("readersOfNumbers")
  void aPastedCharacterInInputIsNamedWithItsRemedy(Reader reader) throws IOException {
    for (var pasted : PASTED.entrySet()) {
      Outcome outcome = withInput(reader, (pasted.getKey() + "5\n").getBytes(UTF_8));
      assertThat(outcome.status()).isEqualTo(3);
      assertThat(outcome.messages()).contains(pasted.getValue(), "retype it as");
    }
  }

  @ParameterizedTest
  @MethodSource("readers")
  void bytesThatAreNotUtf8GetOneMessage(Reader reader) {
    String text = new String(reader.sample(), UTF_8).stripTrailing();
    int lastLine = text.lastIndexOf('\n') + 1;
    for (String words : List.of("привет мир ", "\"привет\" ", "'я' ", "“")) {
      byte[] file = new StringBuilder(text).insert(lastLine, words).toString().getBytes(CYRILLIC);
      Outcome outcome = reader.process(file);
      assertThat(outcome.status()).isEqualTo(1);
      assertThat(outcome.output()).isEmpty();
      assertThat(outcome.messages())
          .contains("this file is not in UTF-8", "save the file as UTF-8")
          .containsOnlyOnce("error:");
    }
  }

  @ParameterizedTest
  @MethodSource("readersOfInput")
  void bytesInInputThatAreNotUtf8GetOneMessage(Reader reader) throws IOException {
    Outcome outcome = withInput(reader, "пять 5\n".getBytes(CYRILLIC));
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.messages())
        .contains("invalid input: it is not in UTF-8", "save the input as UTF-8")
        .containsOnlyOnce("error:");
  }

  @Test
  void fileNamesMayHaveAnyLetters() throws IOException {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "the locale is not UTF-8");
    Files.writeString(folder.resolve("übung 一.m"), "print(1 / 0);");
    Outcome outcome =
        Reader.MINICALC.run(new byte[0], folder, new ByteArrayOutputStream(), List.of("übung 一"));
    assertThat(outcome.messages()).startsWith("übung 一.m:1:7: error: division by zero");
  }

  private Outcome withInput(Reader reader, byte[] input) throws IOException {
    return reader.process(
        reader.sample(), "--input", Files.write(folder.resolve("input"), input).toString());
  }
}
