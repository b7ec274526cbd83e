package translab.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import translab.distribution.Commands;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;
import translab.support.cli.Terminal;

/**
 * Keeps the docs true. A {@code console} block is a transcript: lines {@code $ bin/NAME WORDS},
 * perhaps with {@code < FILE}, each followed by all that it prints. A page's commands run in order,
 * in a folder that holds only the modules' examples, which the zip has too.
 */
class DocsTest {
  /** The other subcommands build, serve, or write in the checkout, so they go in sh blocks. */
  private static final String RUNNABLE =
      "\\$ bin/(?!translab (?!automaton|grammar))([^|>;&*$'\"]|'[^']*')+"
          + "|\\$ bin/translab (lab (list|show .*)|.* --help)";

  @TestFactory
  Stream<DynamicTest> commandsPrintWhatIsShown(@TempDir Path scratch) throws IOException {
    List<Page> pages = Page.all().stream().filter(p -> !p.blocks("console").isEmpty()).toList();
    assertThat(pages).extracting(Page::name).contains("README.md");
    return pages.stream()
        .map(page -> dynamicTest(page.name(), () -> replay(page, scratch.resolve(page.name()))));
  }

  private static void replay(Page page, Path folder) throws IOException {
    for (Path module : Page.modules()) {
      Path examples = module.resolve("examples");
      if (Files.exists(examples)) {
        FileUtils.copyDirectory(
            examples.toFile(), folder.resolve(Page.ROOT.relativize(examples)).toFile());
      }
    }
    for (String step : String.join("", page.blocks("console")).split("(?m)^(?=\\$ )", -1)) {
      String line = step.lines().findFirst().orElse("");
      assertThat(line).as("a command in %s", page.name()).matches(RUNNABLE);
      String printed = run(line.substring("$ bin/".length()), typedIn(step), folder);
      assertThat(line + "\n" + printed).as(page.name()).isEqualTo(step);
    }
  }

  /** What the reader of a dialogue with the debugger is shown typing. */
  private static byte[] typedIn(String step) {
    return Page.firstGroups("(?m)^\\((?:debug|input)\\) (.*\n)", step)
        .collect(joining())
        .getBytes(UTF_8);
  }

  private static String run(String line, byte[] typed, Path folder) throws IOException {
    String[] parts = line.split(" < ", 2);
    byte[] input = parts.length == 1 ? typed : Files.readAllBytes(folder.resolve(parts[1]));
    Command command = commandOf(line);
    String arguments = parts[0].substring(command.manual().name().length());
    var printed = new ByteArrayOutputStream();
    CommandLine.run(
        command,
        new Terminal(new ByteArrayInputStream(input), printed, printed, folder, false),
        Page.firstGroups("('[^']*'|\\S+)", arguments)
            .map(it -> it.replace("'", ""))
            .toArray(String[]::new));
    String text = printed.toString(UTF_8).replaceAll("(?m) +$", "");
    return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
  }

  private static Command commandOf(String line) {
    return Commands.all().stream()
        .filter(command -> (line + " ").startsWith(command.manual().name() + " "))
        .findFirst()
        .orElseThrow(() -> new AssertionError("there is no such command: " + line));
  }
}
