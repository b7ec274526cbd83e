package translab.lab.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.javacc.parser.JavaCCGlobals;
import org.javacc.parser.Main;
import org.javacc.parser.TokenMgrError;
import translab.grammar.GrammarAnalysis;
import translab.lab.system.Folders;
import translab.lab.system.Scratch;

/**
 * Runs JavaCC within this process.
 *
 * @param removed regular expressions for what is taken out of the code that it generates
 */
public record JavaCc(List<String> options, List<String> removed) {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");
  private static final Pattern LINE = Pattern.compile("(?i)\\bline (\\d+)");
  private static final Pattern HEADING =
      Pattern.compile("^(Warning:|Error:|org\\.javacc\\S+) +(Line \\d+, Column \\d+: +)?");
  private static final String HIDDEN_TOKEN = "cannot be matched as a string literal";
  private static final String HELP_FOR_HIDDEN_TOKEN =
      "  = help: add the word to the list of tokens, before the token that now matches it\n";
  private static final Pattern ABOUT_ITSELF =
      Pattern.compile(
          "(?m)^(Java Compiler Compiler|\\(type \"javacc|Reading from file|Note: UNICODE"
              + "|File \".*\" (does not exist|is being rebuilt)|Parser generated|Detected \\d).*\\n");

  /**
   * What JavaCC made of a grammar.
   *
   * @param files the text of each Java file, by its path from the root of the packages
   */
  public record Result(boolean succeeded, Map<String, String> files, String messages) {}

  public Result generate(String path, String grammar) throws IOException {
    try (Scratch scratch = new Scratch()) {
      Path file = Files.writeString(scratch.folder().resolve("Grammar.jj"), grammar);
      Path output = Files.createDirectory(scratch.folder().resolve("generated"));
      List<String> arguments = new ArrayList<>(options);
      arguments.addAll(List.of("-OUTPUT_DIRECTORY=" + output, file.toString()));
      var log = new ByteArrayOutputStream();
      boolean succeeded = run(arguments, new PrintStream(log, true, UTF_8));
      String messages = explained(path, grammar, log.toString(UTF_8));
      if (succeeded) {
        messages = messages.replace(": error: ", ": warning: "); // a conflict does not stop JavaCC
      }
      return new Result(succeeded, read(output, grammar), messages);
    }
  }

  /** JavaCC keeps its state in static variables, and prints its messages. */
  @SuppressWarnings("SystemOut")
  private static boolean run(List<String> arguments, PrintStream log) {
    synchronized (JavaCc.class) {
      PrintStream out = System.out;
      PrintStream err = System.err;
      System.setOut(log);
      System.setErr(log);
      try {
        JavaCCGlobals.lookaheadNeeded = false; // the one variable that JavaCC forgets to reset
        return Main.mainProgram(arguments.toArray(String[]::new)) == 0;
      } catch (Exception | TokenMgrError | StackOverflowError e) {
        log.println("Error: " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
        return false;
      } finally {
        System.setOut(out);
        System.setErr(err);
      }
    }
  }

  private Map<String, String> read(Path output, String grammar) throws IOException {
    Matcher name = PACKAGE.matcher(grammar);
    String folder = name.find() ? name.group(1).replace('.', '/') + "/" : "";
    Map<String, String> files = new TreeMap<>();
    for (Path file : Folders.files(output)) {
      String text = Folders.text(file);
      for (String pattern : removed) {
        text = text.replaceAll(pattern, "");
      }
      files.put(folder + Folders.name(file), text);
    }
    return files;
  }

  /** {@code translab grammar} says more than JavaCC does about everything but the tokens. */
  private static String explained(String path, String grammar, String log) {
    List<String> messages =
        Stream.of(ABOUT_ITSELF.matcher(log).replaceAll("").split("(?m)^(?=Warning:|Error:)", -1))
            .filter(message -> !message.isBlank())
            .map(message -> reworded(path, message))
            .toList();
    String explanation;
    synchronized (JavaCc.class) {
      explanation = messages.isEmpty() ? "" : GrammarAnalysis.explain(path, grammar);
    }
    return messages.stream()
            .filter(message -> explanation.isEmpty() || message.contains(HIDDEN_TOKEN))
            .collect(joining())
        + explanation;
  }

  /** Starts a message with FILE:LINE, which editors can follow. */
  private static String reworded(String path, String message) {
    Matcher line = LINE.matcher(message);
    return path
        + (line.find() ? ":" + line.group(1) : "")
        + (message.startsWith("Warning:") ? ": warning: " : ": error: ")
        + HEADING.matcher(message).replaceFirst("")
        + (message.contains(HIDDEN_TOKEN) ? HELP_FOR_HIDDEN_TOKEN : "");
  }
}
