package translab.support.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static translab.support.cli.Plan.STANDARD_STREAM;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.apache.commons.io.FilenameUtils;
import translab.support.debug.Session;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Renderer;
import translab.support.machine.Console;
import translab.support.machine.Folder;
import translab.support.machine.Machine;
import translab.support.machine.Program;
import translab.support.source.Listing;
import translab.support.source.SourceText;
import translab.support.text.Text;
import translab.support.tool.Derivation;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Lexeme;
import translab.support.tool.ParseListener;
import translab.support.tool.Role;
import translab.support.tool.Settings;
import translab.support.tool.Tool;
import translab.support.tool.Translation;
import translab.support.view.Tree;
import translab.support.view.TreeFormat;

/** One use of a tool on one file: read, translate, show, write, run. */
final class Invocation {
  private final Tool tool;
  private final Settings settings;
  private final Plan plan;
  private final Terminal terminal;
  private final Disk disk;
  private final Sources sources;
  private final IntSupplier input;
  private final Console console;
  private final Derivation derivation = new Derivation();
  private Job job;
  private Machine machine;

  Invocation(Tool tool, Settings settings, Plan plan, Terminal terminal, Folder folder)
      throws Refusal {
    this.tool = tool;
    this.settings = settings;
    this.plan = plan;
    this.terminal = terminal;
    this.disk = new Disk(terminal);
    this.sources = new Sources(tool, disk);
    this.input = new StandardInput(input(), terminal.out());
    this.console =
        new Console(input, terminal.out())
            .withErrors(terminal::printOnErrorStream)
            .withWarnings(this::report)
            .withFolder(folder);
  }

  Status process(String file) throws Refusal {
    job = newJob(read(file));
    if (settings.has(Flags.VERBOSE)) {
      show(Help.title(tool.manual()));
    }
    if (plan.listsBeforeTranslating()) {
      show(plainListing(Translation.NONE));
    }
    Translation translation = job.runOn(tool);
    showViews(translation);
    job.diagnostics().inOrder().forEach(this::report);
    Status status = Status.of(job.diagnostics());
    if (status.code() == 0) {
      status = deliver(translation);
    }
    if (settings.has(Flags.VERBOSE) || (settings.has(Flags.EXECUTE) && machine != null)) {
      show(times());
    }
    return status;
  }

  private InputStream input() throws Refusal {
    Optional<String> file = plan.inputFile();
    return file.isPresent() ? new ByteArrayInputStream(disk.read(file.get())) : terminal.in();
  }

  private SourceText read(String file) throws Refusal {
    return file.equals(STANDARD_STREAM)
        ? Encoding.source(tool, "<stdin>", Disk.readStandardInput(terminal))
        : sources.open(file);
  }

  private Job newJob(SourceText source) {
    return new Job(source, settings)
        .withIncludes(sources)
        .withCommentary(this::show)
        .withParseListener(plan.writesDerivation() ? derivation : ParseListener.NONE)
        .withConsole(settings.has(Flags.CHECK) ? null : console)
        .withTokenListener(settings.has(Flags.TOKENS) ? this::showToken : null);
  }

  private void showToken(Lexeme token) {
    String text = token.span().text().replace("\n", "\\n");
    show(
        Text.right(token.span().line(), 6)
            + ": "
            + Text.left(token.kind(), 12)
            + " "
            + text
            + "\n");
  }

  private void showViews(Translation translation) {
    if (plan.listsAfterTranslating()) {
      show(translation.listing().orElseGet(() -> plainListing(translation)));
    }
    if (settings.has(Flags.SYMBOLS)) {
      translation.symbols().ifPresent(table -> show(table.text()));
    }
  }

  private String plainListing(Translation translation) {
    if (tool.role() != Role.MACHINE) {
      return Listing.of(job.source(), job.tabWidth());
    }
    return translation.program().map(Program::loadListing).orElse("");
  }

  private Status deliver(Translation translation) throws Refusal {
    Optional<String> answer = translation.answer();
    Optional<String> output = plan.outputFile(job.source().name(), answer.isPresent());
    if (output.isPresent()
        && !output.get().equals(STANDARD_STREAM)
        && !settings.has(Flags.OUTPUT)) {
      sources.refuseToOverwrite(output.get());
      DefaultOutput.check(disk, output.get(), tool::isOutput);
    }
    if (settings.has(Flags.TREE)) {
      Tree tree = plan.writesDerivation() ? derivation.tree() : translation.tree().orElseThrow();
      writeTree(tree, settings.text(Flags.TREE).orElseThrow(), output);
    }
    if (output.isPresent()) {
      write(output.get(), translation.objectCode().orElseThrow());
      if (!settings.has(Flags.JSON)) {
        translation.remark().ifPresent(remark -> terminal.printError(remark + "\n"));
      }
    }
    answer.ifPresent(terminal::print);
    return switch (plan.run(answer.isPresent())) {
      case NONE -> Status.SUCCESS;
      case PLAIN -> run(translation.program().orElseThrow(), /* traced= */ false);
      case TRACED -> run(translation.program().orElseThrow(), /* traced= */ true);
      case DEBUGGED -> debug(translation.program().orElseThrow());
    };
  }

  private void writeTree(Tree tree, String file, Optional<String> output) throws Refusal {
    if (output.isPresent() && !file.equals(STANDARD_STREAM) && disk.isSame(file, output.get())) {
      throw new Refusal("the tree and the object code cannot both go to '" + file + "'");
    }
    String suffix = FilenameUtils.getExtension(file).toLowerCase(Locale.ROOT);
    write(file, TreeFormat.forSuffix(suffix).write(tree).getBytes(UTF_8));
  }

  private void write(String file, byte[] bytes) throws Refusal {
    if (file.equals(STANDARD_STREAM)) {
      terminal.write(bytes);
    } else {
      sources.refuseToOverwrite(file);
      disk.write(file, bytes);
    }
  }

  private Status debug(Program program) {
    Session session =
        new Conversation(terminal, plan.inputFile().map(file -> input))
            .debug(program, job, console.folder());
    machine = session.machine();
    return session.fault().isPresent() ? Status.RUN_FAILED : new Status(machine.exitStatus());
  }

  private Status run(Program program, boolean traced) {
    if (settings.has(Flags.EXECUTE) && !settings.has(Flags.VERBOSE)) {
      show(Help.title(tool.manual()));
    }
    machine = program.start(console);
    Execution execution = new Execution(machine, program.sourceMap(), settings, terminal);
    Optional<Diagnostic> fault = traced ? execution.trace(this::show) : execution.run(this::report);
    fault.ifPresent(this::report);
    machine.postscript().ifPresent(this::show);
    return fault.isPresent() ? Status.RUN_FAILED : new Status(machine.exitStatus());
  }

  private String times() {
    Duration used = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    String executed =
        machine == null
            ? ""
            : ", %d %s instructions executed".formatted(machine.steps(), machine.name());
    return "%.3f CPU seconds used%s\n".formatted(used.toMillis() / 1000.0, executed);
  }

  /** Prints a listing, a trace or the like. */
  private void show(String text) {
    if (plan.reservesStandardOutput(job.source().name())) {
      terminal.printOnErrorStream(text);
    } else {
      terminal.print(text);
    }
  }

  private void report(Diagnostic message) {
    Renderer renderer = new Renderer(job.source().name(), job.tabWidth(), terminal.colour());
    terminal.printError(settings.has(Flags.JSON) ? renderer.json(message) : renderer.text(message));
  }
}
