package translab.minic.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import translab.minic.MiniC;
import translab.support.cli.InMemory;
import translab.support.testing.Examples;

/** Runs what the back end makes. */
class BackendTest {
  @TempDir Path folder;

  @Test
  void optimisedExamplesPrintWhatTheyShould() throws Exception {
    Toolchain tools = new Toolchain(folder);
    for (String name : List.of("gcd", "queens", "shapes")) {
      Files.copy(Path.of("examples", name + ".c"), folder.resolve(name + ".c"));
      tools.miniCc("-O2 -Wall -g -std=c11 " + name + ".c -lm");
      assertThat(tools.run("./" + name))
          .isEqualTo(Examples.text(Path.of("examples", name + ".out")));
    }
  }

  /** Each program checks itself, and prints "ok" at its end. */
  @TestFactory
  Stream<DynamicTest> programsThatCheckThemselves() {
    return Stream.of("division", "conversions", "structs", "spills", "recursion")
        .flatMap(
            name ->
                Stream.of("-O0", "-O")
                    .map(level -> DynamicTest.dynamicTest(name + level, () -> check(name, level))));
  }

  private void check(String name, String level) throws Exception {
    Toolchain tools = new Toolchain(folder);
    Files.write(
        folder.resolve("test.c"), Files.readAllBytes(Path.of("src/test/native", name + ".c")));
    tools.miniCc(level + " test.c");
    assertThat(tools.run("./test")).isEqualTo("ok\n");
  }

  /** The output beside each program is what gcc's build of it prints. */
  @TestFactory
  Stream<DynamicTest> programsThatRunAlikeOnTheMachineAndTheProcessor() {
    return Stream.of("variable-arrays", "variadic", "bit-fields", "jumps", "library", "idioms")
        .map(name -> DynamicTest.dynamicTest(name, () -> compare(name)));
  }

  private void compare(String name) throws Exception {
    String source = Files.readString(Path.of("src/test/both", name + ".c"));
    String expected = Examples.text(Path.of("src/test/both", name + ".out"));
    assertThat(InMemory.run(new MiniC(), source, ""))
        .returns(expected, InMemory.Result::output)
        .returns("", InMemory.Result::messages);
    assertThat(InMemory.run(new MiniC(), source, "", "-O").output()).isEqualTo(expected);
    Toolchain tools = new Toolchain(folder);
    Files.writeString(folder.resolve("test.c"), source);
    for (String level : List.of("-O0", "-O")) {
      tools.miniCc(level + " test.c");
      assertThat(tools.run("./test")).isEqualTo(expected);
    }
  }

  @Test
  void theObjectFileKnowsItsSourceLines() throws Exception {
    Toolchain tools = new Toolchain(folder);
    Files.writeString(folder.resolve("lines.c"), "\n\nint one(void) {\n  return 1;\n}\n");
    tools.miniCc("-c lines.c");
    assertThat(tools.run("addr2line -s -e lines.o 0 4")).isEqualTo("lines.c:3\nlines.c:4\n");
  }

  @Test
  void aFailedLinkKeepsTheOldProgram() throws Exception {
    Toolchain tools = new Toolchain(folder);
    Files.writeString(folder.resolve("old"), "the old program");
    Files.writeString(
        folder.resolve("old.c"), "int absent(void);\nint main(void) { return absent(); }\n");
    assertThatThrownBy(() -> tools.miniCc("-o old old.c")).hasMessageContaining("absent");
    assertThat(folder.resolve("old")).hasContent("the old program");
  }

  /** Far more values are live at once than the interference graph is built for. */
  @Test
  void hundredsOfLiveVariablesKeepTheirValues() throws Exception {
    StringBuilder source =
        new StringBuilder(
            "int printf(const char *, ...); volatile int one = 1;\nint main(void) { long sum = 0;\n");
    IntStream.range(0, 600).forEach(i -> source.append("int v" + i + " = one * " + i + ";\n"));
    IntStream.range(0, 600).forEach(i -> source.append("if (one) sum += v" + i + ";\n"));
    Files.writeString(folder.resolve("many.c"), source + "printf(\"%ld\", sum); }");
    Toolchain tools = new Toolchain(folder);
    tools.miniCc("-O many.c");
    assertThat(tools.run("./many")).isEqualTo(Integer.toString(599 * 600 / 2));
  }
}
