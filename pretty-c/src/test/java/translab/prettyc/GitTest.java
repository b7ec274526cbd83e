package translab.prettyc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import translab.support.cli.CommandLine;
import translab.support.cli.Terminal;

/** Gives the diffs to the real git and patch, and runs the hook that the manual shows. */
class GitTest {
  private static final String UNTIDY = "int  a ;\r\nint b;\nint  c ;\n  ";
  private static final String TIDY = "int a;\r\nint b;\nint c;\n";
  private static final List<String> APPLIERS = List.of("git apply", "patch -p0", "patch -p1");

  private record Outcome(int status, String output) {}

  @TempDir Path folder;
  private Path repository;

  @BeforeEach
  void makeRepository() throws Exception {
    repository = Files.createDirectories(folder.resolve("repository"));
    succeed(repository, "git init -q && mkdir src other && ln -s src link");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "top.c",
        "src/a.c",
        "./src//a.c",
        "other/../src/a.c",
        "link/a.c",
        "../repository/src/a.c",
        "src/two words.c",
        "src/a\"b\\c\td.c"
      })
  void aDiffAppliesWhateverFormThePathHas(String name) throws Exception {
    Path file = repository.resolve(name);
    checkDiff(file, repository, name, repository);
    checkDiff(file, repository, file.toString(), repository);
  }

  @Test
  void aDiffAppliesInTheFolderWhereItWasMade() throws Exception {
    Path source = repository.resolve("src");
    checkDiff(source.resolve("a.c"), source, ".", source);
  }

  @Test
  void aDiffOfAFileElsewhereAppliesAtTheTopOfItsRepository() throws Exception {
    Path file = repository.resolve("src/a.c");
    assertThat(checkDiff(file, repository.resolve("other"), "../src/a.c", repository))
        .isEqualTo("pretty-c: apply the diff in the folder '..'\n");
  }

  /** Returns what pretty-c printed on standard error. */
  private String checkDiff(Path file, Path madeIn, String operand, Path appliedIn)
      throws Exception {
    Files.writeString(file, UNTIDY);
    var diff = new ByteArrayOutputStream();
    var errors = new ByteArrayOutputStream();
    var terminal = new Terminal(InputStream.nullInputStream(), diff, errors, madeIn, false);
    CommandLine.run(new PrettyC(), terminal, "--diff", operand);
    Files.write(folder.resolve("diff"), diff.toByteArray());
    for (String applier : APPLIERS) {
      Files.writeString(file, UNTIDY);
      succeed(appliedIn, applier + " < \"$HOME/diff\"");
      assertThat(Files.readString(file)).as(applier).isEqualTo(TIDY);
    }
    return errors.toString(UTF_8);
  }

  @Test
  void theHookInTheManualChecksWhatIsStaged() throws Exception {
    installHook();
    Files.writeString(repository.resolve(".pretty-c"), "indent = 4\nexclude = other\n");
    succeed(repository, "git add .pretty-c && git commit -m 'No C yet'");

    Path source = Files.writeString(repository.resolve("src/my file.c"), "void f() {\n  g();\n}\n");
    Files.writeString(repository.resolve("other/theirs.c"), UNTIDY);
    succeed(repository, "git add src other");
    Files.writeString(source, "void f() {\n    g();\n}\n");
    Outcome refused = run(repository, "git commit -m 'Formatted, but not staged'");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.output()).contains("src/my file.c\n");

    succeed(repository, "git commit -a -m Formatted");
  }

  @Test
  void theHookSeesHeadersThatHaveNotChanged() throws Exception {
    installHook();
    Files.writeString(repository.resolve("src/show.h"), "#define SHOW(e) puts(#e)\n");
    succeed(repository, "git add src && git commit -m Header");
    Files.writeString(
        repository.resolve("src/a.c"), "#include \"show.h\"\nvoid f() { SHOW(1+2); }\n");
    succeed(repository, "git add src && git commit -m Source");
  }

  private void installHook() throws IOException {
    String manual = Files.readString(Path.of("../docs/pretty-c.md"));
    int start = manual.indexOf("#!/bin/sh");
    script(
        repository.resolve(".git/hooks/pre-commit"),
        manual.substring(start, manual.indexOf("```", start)));
    script(
        folder.resolve("bin/pretty-c"),
        "#!/bin/sh\nexec \"$JAVA\" " + PrettyC.class.getName() + " \"$@\"\n");
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private void succeed(Path directory, String command) throws Exception {
    Outcome outcome = run(directory, command);
    assertThat(outcome.status()).as("%s%n%s", command, outcome.output()).isZero();
  }

  private Outcome run(Path directory, String command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).directory(directory.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("GIT_") || name.startsWith("XDG_"));
    environment.put("GIT_CONFIG_NOSYSTEM", "1");
    environment.put("HOME", folder.toString());
    environment.put("PATH", folder.resolve("bin") + ":" + environment.get("PATH"));
    environment.put("JAVA", System.getProperty("java.home") + "/bin/java");
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    Files.writeString(
        folder.resolve(".gitconfig"), "[user]\nname = test\nemail = test@example.invalid\n");
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), output);
  }
}
