package translab.workbench;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSExport;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Diagnostic.Severity;
import translab.support.machine.Console;
import translab.support.machine.Machine;
import translab.support.machine.Program;
import translab.support.source.SourceText;
import translab.support.tool.Job;
import translab.support.tool.Lexeme;
import translab.support.tool.Settings;
import translab.support.tool.Translation;
import translab.support.view.Table;
import translab.support.view.Tree;
import translab.support.view.TreeFormat;

/** One translation of one text, for the page to ask about. */
public final class Analysis {
  private final Language language;
  private final Job job;
  private final List<Lexeme> tokens = new ArrayList<>();
  private final Output output = new Output();
  private Translation translation = Translation.NONE;
  private Tree tree;
  private Program program;

  /** It never runs, but it can explain instructions. */
  private Machine loaded;

  Analysis(Language language, SourceText source, boolean optimise) {
    Console console = new Console(() -> Console.END, output);
    Settings settings =
        optimise ? Settings.NONE.with(language.optimiser().orElseThrow()) : Settings.NONE;
    this.language = language;
    this.job = new Job(source, settings).withConsole(console).withTokenListener(tokens::add);
    try {
      Translation result = job.runOn(language.tool());
      tree = result.tree().orElse(null);
      program = result.program().orElse(null);
      translation = result;
    } catch (RuntimeException | StackOverflowError failure) {
      job.diagnostics().abandon(explain(failure));
    }
  }

  /** A browser's stack is small. Running out of it arrives as an exception in its own words. */
  private static Diagnostic explain(Throwable failure) {
    String words = String.valueOf(failure.getMessage());
    if (failure instanceof StackOverflowError
        || words.contains("call stack")
        || words.contains("recursion")) {
      return Diagnostic.error(null, "this is too deeply nested, or too long a sum, for a browser")
          .help("break it into smaller parts, or use the command-line tool");
    }
    return Diagnostic.error(null, "internal error: " + failure);
  }

  @JSExport
  public Data tokens() {
    return Data.array(tokens, Views::token);
  }

  @JSExport
  public Data messages() {
    return Data.array(job.diagnostics().inOrder(), Views::message);
  }

  @JSExport
  public boolean isCorrect() {
    return !job.diagnostics().has(Severity.ERROR);
  }

  @JSExport
  public Data tree() {
    return tree == null ? null : Views.tree(tree);
  }

  @JSExport
  public String treeSvg() {
    return TreeFormat.SVG.write(tree);
  }

  @JSExport
  public Data symbols() {
    Table symbols = translation.symbols().orElse(null);
    return symbols == null ? null : Views.table(symbols);
  }

  @JSExport
  public Data code() {
    return Data.array(program == null ? List.of() : program.lines(), Views::line);
  }

  @JSExport
  public String explain(int address) {
    loaded = loaded == null ? program.loaded() : loaded;
    return loaded.explanation(address);
  }

  @JSExport
  public String objectName() {
    String name = job.source().name();
    int dot = name.lastIndexOf('.');
    return language.tool().outputName(dot > 0 ? name.substring(0, dot) : name);
  }

  @JSExport
  public byte[] objectCode() {
    return translation.objectCode().orElse(new byte[0]);
  }

  /** What an interpreter printed as it parsed. */
  @JSExport
  public String output() {
    return output.text();
  }

  @JSExport
  public Run start(String input) {
    return new Run(program, job.source(), language.target().stack(), input);
  }
}
