package translab.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.javacc.parser.JavaCCParser;
import org.javacc.parser.Main;
import org.javacc.parser.MetaParseException;
import org.javacc.parser.ParseException;
import org.javacc.parser.Semanticize;
import org.junit.jupiter.api.Test;
import translab.support.cli.Encoding;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.SourceText;

/** Our analysis and JavaCC's must find conflicts at the same lines and columns. */
class AgreementTest {
  private static final int RULES = 4;
  private static final Pattern WARNING =
      Pattern.compile(
          "(?:two expansions at\\s+line|construct at line|Line) (\\d+), [Cc]olumn (\\d+)"
              + "(?: and|\\.|: This choice)");

  private final Random random = new Random(1);

  @Test
  void onRandomGrammars() {
    int withConflicts = 0;
    for (int i = 0; i < 600; i++) {
      withConflicts += compare(new SourceText("random" + i + ".jj", grammar())) > 0 ? 1 : 0;
    }
    assertThat(withConflicts).isBetween(100, 500);
  }

  /** With {@code -Dgrammars=FOLDER}, on the grammars in that folder instead. */
  @Test
  void onTheGrammarsOfTheProject() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of(System.getProperty("grammars", "..")))) {
      files = all.filter(file -> file.toString().endsWith(".jj")).toList();
    }
    int conflicts = 0;
    for (Path file : files) {
      conflicts += compare(Encoding.source(file.toString(), Files.readAllBytes(file)));
    }
    assertThat(files).isNotEmpty();
    if (System.getProperty("grammars") != null) {
      System.out.println(files.size() + " grammars, " + conflicts + " conflicts");
    }
  }

  private static int compare(SourceText source) {
    List<Diagnostic> ours = GrammarAnalysis.of(source).messages();
    String theirs = javaccSays(source);
    String about = source.name().startsWith("random") ? source.text() : source.name();
    assertThat(ours.stream().anyMatch(message -> message.message().endsWith("left-recursive")))
        .as("%s", about)
        .isEqualTo(theirs.contains("Left recursion"));
    if (theirs.contains("Error: ")) {
      assertThat(ours).as("%s", about).isNotEmpty();
      return 0; // JavaCC looks for conflicts only in a grammar without errors
    }
    List<String> places =
        WARNING.matcher(theirs).results().map(at -> at.group(1) + ":" + at.group(2)).toList();
    assertThat(ours.stream().filter(message -> message.message().startsWith("conflict")))
        .as("%s", about)
        .map(found -> found.span().line() + ":" + source.columnAt(found.span().start(), 8))
        .containsExactlyInAnyOrderElementsOf(places);
    return places.size();
  }

  private static String javaccSays(SourceText source) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream standardError = System.err;
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      Main.reInitAll();
      new JavaCCParser(new StringReader(source.text())).javacc_input();
      Semanticize.start();
    } catch (MetaParseException alreadyPrinted) {
      return printed.toString(UTF_8);
    } catch (ParseException | org.javacc.parser.TokenMgrError | RuntimeException mistake) {
      return "Error: " + mistake;
    } finally {
      System.setErr(standardError);
    }
    return printed.toString(UTF_8);
  }

  private String grammar() {
    StringBuilder text = new StringBuilder();
    text.append(pick("", "", "", "options { FORCE_LA_CHECK = true; }", "options { LOOKAHEAD=2; }"));
    text.append("\nPARSER_BEGIN(P) class P {} PARSER_END(P)\nJAVACODE void code() {}\n");
    for (int i = 0; i < RULES; i++) {
      text.append("void r" + i + "() : {} { " + choice(2) + " }\n");
    }
    return text.toString();
  }

  private String choice(int depth) {
    if (random.nextInt(3) > 0) {
      return sequence(depth);
    }
    List<String> ways = new ArrayList<>();
    for (int i = 2 + random.nextInt(2); i > 0; i--) {
      ways.add(random.nextInt(12) == 0 ? "{}" : lookahead() + sequence(depth));
    }
    return String.join("\n| ", ways);
  }

  private String lookahead() {
    String pattern = "LOOKAHEAD(" + call() + " " + token() + ") ";
    return pick("", "", "", "", "LOOKAHEAD(2) ", "LOOKAHEAD({ ok }) ", pattern);
  }

  private String sequence(int depth) {
    String first = random.nextInt(4) == 0 ? unit(depth) : token();
    return random.nextBoolean() ? first : first + " " + unit(depth);
  }

  private String unit(int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 8)) {
      case 0 -> token();
      case 1 -> call();
      case 2 -> pick("code()", "{ act(); }", token());
      case 3 -> "try { " + choice(depth - 1) + " } finally {}";
      case 4 -> "( " + pick("", "", "LOOKAHEAD({ ok }) ") + token() + choice(depth - 1) + " )";
      default -> "( " + lookahead() + token() + " " + choice(depth - 1) + pick(")*", ")+", ")?");
    };
  }

  private String call() {
    return "r" + random.nextInt(RULES) + "()";
  }

  private String token() {
    return "\"" + (char) ('a' + random.nextInt(6)) + "\"";
  }

  private String pick(String... texts) {
    return texts[random.nextInt(texts.length)];
  }
}
