package translab.minic.assembly;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import translab.minic.preprocess.Headers;
import translab.support.testing.Examples;

/** Sets the built-in headers against those of the system's C library. */
class HeadersTest {
  private static final String INCLUDES =
      Headers.NAMES.stream()
          .filter(name -> !name.equals("tgmath.h"))
          .map(name -> "#include <" + name + ">\n")
          .collect(joining());

  @TempDir Path folder;

  private static Stream<MatchResult> find(String pattern) {
    return Headers.NAMES.stream()
        .map(name -> Examples.text(Path.of("src/main/resources", Headers.resource(name))))
        .flatMap(text -> Pattern.compile(pattern, Pattern.MULTILINE).matcher(text).results());
  }

  private static Stream<MatchResult> functions() {
    return find("^(?!typedef)\\w[^(\\n]*[ *]([A-Za-z]\\w*)\\(.*;$");
  }

  @Test
  void theSystemAcceptsEachDeclarationBesideItsOwn() throws Exception {
    String declarations =
        functions()
            .map(it -> "#undef " + it.group(1) + "\n" + it.group() + "\n")
            .collect(joining())
            .replace("struct __va_list *", "va_list ")
            .replace("__handler", "__sighandler_t");
    assertThat(declarations).contains("int vprintf(", "float sqrtf(");
    Files.writeString(folder.resolve("all.c"), INCLUDES + declarations);
    assertThat(new Toolchain(folder).run("cc -fsyntax-only all.c")).isEmpty();
  }

  @Test
  void constantsAndTypesAgreeAndEachFunctionLinks() throws Exception {
    List<String> values = new ArrayList<>();
    find("^#define (?!NULL|LDBL_|HUGE_VALL|FE_DFL|SIG_[DIE])([A-Z]\\w*) [^\"]")
        .forEach(it -> values.add(it.group(1)));
    find("^#define ((?:PRI|SCN)\\w*) ").forEach(it -> values.add("sizeof " + it.group(1)));
    find("^(?:typedef \\w[\\w ]*|\\}) (?!FILE)([a-z]\\w*)[;\\[]")
        .forEach(it -> values.add("sizeof (" + it.group(1) + ")"));
    find("^(struct \\w+) \\{([^}]*)").forEach(struct -> addLayout(struct, values));
    StringBuilder source = new StringBuilder(INCLUDES + "void *functions[] = {");
    functions()
        .filter(it -> !it.group(1).equals("tmpnam"))
        .forEach(it -> source.append(it.group(1) + ", "));
    source.append("};\nint main(void) {\n");
    for (String value : values) {
      source.append(
          "printf(\"%s %%.17g %%zu\\n\", (double) (%1$s), sizeof (%1$s));\n".formatted(value));
    }
    Files.writeString(folder.resolve("all.c"), source + "}\n");
    Toolchain tools = new Toolchain(folder);
    tools.run("cc -w -o theirs all.c -lm");
    tools.miniCc("-o ours all.c");
    assertThat(tools.run("./ours").lines().toList())
        .hasSizeGreaterThan(400)
        .containsExactlyElementsOf(tools.run("./theirs").lines().toList());
  }

  private static void addLayout(MatchResult struct, List<String> values) {
    values.add("sizeof (" + struct.group(1) + ")");
    Pattern.compile("\\b([a-z]\\w*)[,;\\[]")
        .matcher(struct.group(2))
        .results()
        .forEach(it -> values.add("offsetof(" + struct.group(1) + ", " + it.group(1) + ")"));
  }
}
