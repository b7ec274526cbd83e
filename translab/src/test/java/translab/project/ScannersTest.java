package translab.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import translab.automata.scanner.Scanner;
import translab.automata.scanner.TokenRule;
import translab.grammar.JavaccFile;
import translab.lab.system.Git;
import translab.support.source.SourceText;
import translab.support.syntax.CharStream;
import translab.support.syntax.Token;

/** The DFA that we make from each of our grammars gives the tokens that JavaCC's scanner gives. */
class ScannersTest {
  /** These start comments and raw strings, which Java actions read, and not the DFA. */
  private static final String READ_BY_ACTIONS = "\\(\\*|\\{|/\\*|R\"";

  /** JavaCC reads UTF-16, in which an emoji is two characters. For the DFA it is one. */
  private static final String SURROGATES = "[\\p{Cs}\\x{10000}-\\x{10FFFF}]";

  static List<Path> grammars() throws IOException {
    List<Path> grammars = new ArrayList<>();
    for (String file : Git.in(Page.ROOT).run("ls-files", "*/src/main/javacc/*.jj").split("\n", 0)) {
      grammars.addAll(
          file.matches("[^/]+/src/main/.*") ? List.of(Page.ROOT.resolve(file)) : List.of());
    }
    return grammars;
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void tokensAgree(Path path) throws Exception {
    String source = Files.readString(path);
    JavaccFile file = JavaccFile.read(new SourceText("", source));
    Scanner scanner = new Scanner(file.states());
    String name =
        Page.firstGroups("package (.*);", source).findFirst().orElseThrow()
            + "."
            + Page.firstGroups("PARSER_BEGIN\\((\\w+)", source).findFirst().orElseThrow();
    boolean changesKinds = source.contains("matchedToken.kind");
    List<String> names =
        file.grammar().tokens().stream().map(it -> changesKinds ? "" : it).toList();
    Random random = new Random(31);
    int compared = 0;
    for (File example :
        FileUtils.listFiles(
            path.resolve("../../../../examples").normalize().toFile(), null, true)) {
      String text = FileUtils.readFileToString(example, UTF_8);
      for (String whole : List.of(text, shuffled(text, random), shuffled(source, random))) {
        String sample = whole.replaceAll(READ_BY_ACTIONS, " ").replaceAll(SURROGATES, " ");
        List<String> ours =
            scanner.scan(sample).stream()
                .filter(it -> it.rule() != null && it.rule().use() == TokenRule.Use.TOKEN)
                .map(it -> (changesKinds ? "" : it.rule().name()) + it.text())
                .toList();
        assertThat(ours).as(sample).isEqualTo(tokens(name, sample, names));
        compared += ours.size();
      }
    }
    assertThat(compared).isGreaterThan(1000);
  }

  /** Short pieces of a text, in a random order. */
  private static String shuffled(String text, Random random) {
    return random
        .ints(text.length() < 9 ? 0 : 300, 0, Math.max(1, text.length() - 8))
        .mapToObj(at -> text.substring(at, at + 1 + random.nextInt(7)))
        .collect(joining());
  }

  private static List<String> tokens(String parser, String text, List<String> names)
      throws ReflectiveOperationException {
    var constructor =
        Class.forName(parser + "TokenManager").getDeclaredConstructor(CharStream.class);
    var next = constructor.getDeclaringClass().getDeclaredMethod("getNextToken");
    constructor.setAccessible(true);
    next.setAccessible(true);
    Object scanner = constructor.newInstance(new CharStream(new SourceText("", text)));
    List<String> tokens = new ArrayList<>();
    for (Token token = (Token) next.invoke(scanner);
        token.kind != 0;
        token = (Token) next.invoke(scanner)) {
      tokens.add(names.get(token.kind) + token.image);
    }
    return tokens;
  }
}
