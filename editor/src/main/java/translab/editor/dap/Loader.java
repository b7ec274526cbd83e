package translab.editor.dap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import translab.editor.Translators;
import translab.prettyc.CFormatter;
import translab.support.cli.Disk;
import translab.support.cli.Encoding;
import translab.support.cli.Refusal;
import translab.support.cli.Sources;
import translab.support.cli.WorkingFolder;
import translab.support.debug.DebuggerException;
import translab.support.diagnostic.Diagnostic;
import translab.support.machine.Console;
import translab.support.machine.Folder;
import translab.support.machine.Program;
import translab.support.source.SourceText;
import translab.support.text.Text;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Settings;
import translab.support.tool.Tool;

/** Reads the arguments of the request "launch", and translates the program that they name. */
final class Loader {
  /** The program can use the files beside its source. */
  record Loaded(Program program, SourceText source, IntSupplier input, Folder folder) {}

  private final List<Tool> tools;
  private final Path directory;
  private final Disk disk;

  Loader(List<Tool> all, Path directory) {
    this.tools = all.stream().filter(Loader::hasDebugger).toList();
    this.directory = directory.toAbsolutePath();
    this.disk = new Disk(this.directory);
  }

  /** The formatter presents itself as a compiler, but it makes nothing that can run. */
  private static boolean hasDebugger(Tool tool) {
    return tool.manual().flags().contains(Flags.DEBUG) && !(tool instanceof CFormatter);
  }

  /** The translator's errors and warnings go to {@code messages}. */
  Loaded load(Map<String, Object> arguments, Consumer<Diagnostic> messages)
      throws DebuggerException {
    String name = text(arguments, "program");
    if (name.isEmpty()) {
      throw new DebuggerException("the launch configuration needs \"program\": the file to debug");
    }
    try {
      Path file = disk.path(name).normalize();
      Tool tool = tool(text(arguments, "language"), file);
      Sources sources = new Sources(tool, disk);
      Job job = new Job(sources.open(file.toString()), Settings.NONE).withIncludes(sources);
      Program program = translate(job, tool, messages);
      return new Loaded(
          program,
          job.source(),
          input(text(arguments, "input"), file),
          new WorkingFolder(file.getParent()));
    } catch (Refusal refusal) {
      throw new DebuggerException(refusal.getMessage());
    }
  }

  private static String text(Map<String, Object> arguments, String key) throws DebuggerException {
    Object value = arguments.get(key);
    if (value != null && !(value instanceof String)) {
      throw new DebuggerException("\"" + key + "\" must be a string");
    }
    return value == null ? "" : (String) value;
  }

  private Tool tool(String language, Path file) throws DebuggerException, Refusal {
    Translators translators = new Translators(tools);
    if (!language.isEmpty()) {
      return translators
          .named(language)
          .orElseThrow(() -> noTool("there is no debugger for " + Text.quote(language)));
    }
    return translators
        .guess(Encoding.source(file.toString(), disk.read(file.toString())))
        .orElseThrow(() -> noTool("the file's suffix does not tell its language"));
  }

  private DebuggerException noTool(String problem) {
    String names = tools.stream().map(tool -> tool.manual().name()).collect(joining(", "));
    return new DebuggerException(problem + "; set \"language\" to one of " + names);
  }

  private static Program translate(Job job, Tool tool, Consumer<Diagnostic> messages)
      throws DebuggerException {
    var program = job.runOn(tool).program();
    job.diagnostics().inOrder().forEach(messages);
    return program.orElseThrow(() -> new DebuggerException(firstError(job, tool)));
  }

  private static String firstError(Job job, Tool tool) {
    return job.diagnostics().inOrder().stream()
        .filter(message -> message.severity() == Diagnostic.Severity.ERROR)
        .map(it -> (it.span() == null ? "" : "line " + it.span().line() + ": ") + it.message())
        .map(error -> tool.manual().name() + " cannot translate the program: " + error)
        .findFirst()
        .orElse(tool.manual().name() + " made no program");
  }

  /** The contents of the file with this name if there is one, and otherwise the text itself. */
  private IntSupplier input(String text, Path program) throws Refusal {
    byte[] bytes = text.getBytes(UTF_8);
    for (Path folder : List.of(directory, program.getParent())) {
      if (isFile(folder, text)) {
        bytes = disk.read(folder.resolve(text).toString());
      }
    }
    return Console.inputOf(Encoding.source("", bytes).text());
  }

  private static boolean isFile(Path folder, String name) {
    try {
      return Files.isRegularFile(folder.resolve(name));
    } catch (InvalidPathException notAName) {
      return false;
    }
  }
}
