package translab.support.tool;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import translab.support.diagnostic.Abandoned;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Diagnostics;
import translab.support.machine.Console;
import translab.support.source.Characters;
import translab.support.source.Includes;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.symbol.CrossReference;
import translab.support.view.Tree;

/** One source to translate, with everything of the outside world that a tool may use. */
public final class Job {
  private final SourceText source;
  private final Settings settings;
  private final Diagnostics diagnostics;
  private boolean isTrial;
  private Includes includes;
  private Console console;
  private Consumer<Lexeme> tokenListener;
  private Consumer<String> commentary;
  private ParseListener parseListener = ParseListener.NONE;
  private CrossReference crossReference = CrossReference.ignoring();
  private Supplier<Tree> syntaxTree;

  public Job(SourceText source, Settings settings) {
    this(source, settings, new Diagnostics());
  }

  private Job(SourceText source, Settings settings, Diagnostics diagnostics) {
    this.source = source;
    this.settings = settings;
    this.diagnostics = diagnostics;
  }

  /** Gives the job to a tool. After an error, the result is {@link Translation#NONE}. */
  public Translation runOn(Tool tool) {
    try {
      if (!tool.readsBinary()
          && (source.text().startsWith("\0") || source.text().startsWith("\0", 1))) {
        report(Diagnostic.error(new Span(source, 0, 1), Characters.remedy(0)));
        return Translation.NONE;
      }
      Translation translation = tool.translate(this);
      return diagnostics.has(Diagnostic.Severity.ERROR) ? Translation.NONE : translation;
    } catch (Abandoned reported) {
      return Translation.NONE;
    }
  }

  public SourceText source() {
    return source;
  }

  public Settings settings() {
    return settings;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public void report(Diagnostic message) {
    diagnostics.add(message);
  }

  public boolean hasErrors() {
    return diagnostics.hasErrors();
  }

  public int tabWidth() {
    return (int) settings.number(Flags.TAB_WIDTH, SourceText.DEFAULT_TAB_WIDTH);
  }

  /** Where an interpreter prints. It is absent if the program is only to be checked. */
  public Optional<Console> console() {
    return Optional.ofNullable(console);
  }

  public Optional<Consumer<Lexeme>> tokenListener() {
    return Optional.ofNullable(tokenListener);
  }

  public ParseListener parseListener() {
    return parseListener;
  }

  public CrossReference crossReference() {
    return crossReference;
  }

  /**
   * A tool calls this after a clean parse, so that the tree can be shown even if checking fails.
   */
  public void keepSyntaxTree(Supplier<Tree> tree) {
    syntaxTree = tree;
  }

  public Optional<Tree> syntaxTree() {
    return Optional.ofNullable(syntaxTree).map(Supplier::get);
  }

  /** Prints a line about the translation in progress, where listings go. */
  public void comment(String line) {
    if (commentary != null) {
      commentary.accept(line + "\n");
    }
  }

  /** Reads a file that {@code including} names; see {@link Includes}. */
  public SourceText include(String name, SourceText including) throws IOException {
    if (includes == null) {
      throw new IOException("there are no files here");
    }
    return includes.read(name, including);
  }

  /** The same job for another text, such as an included file. Its messages join this job's. */
  public Job reading(SourceText other) {
    return new Job(other, settings, diagnostics)
        .withIncludes(includes)
        .withCrossReference(crossReference)
        .withTokenListener(tokenListener);
  }

  /**
   * A job for a trial parse during error recovery. It keeps its own messages and prints nothing.
   */
  public Job trial() {
    Job trial = new Job(source, settings);
    trial.isTrial = true;
    return trial;
  }

  /** Whether only messages are wanted, so that actions may save themselves the rest. */
  public boolean isTrial() {
    return isTrial;
  }

  public Job withIncludes(Includes includes) {
    this.includes = includes;
    return this;
  }

  public Job withConsole(Console console) {
    this.console = console;
    return this;
  }

  public Job withTokenListener(Consumer<Lexeme> tokenListener) {
    this.tokenListener = tokenListener;
    return this;
  }

  public Job withParseListener(ParseListener parseListener) {
    this.parseListener = parseListener;
    return this;
  }

  public Job withCrossReference(CrossReference crossReference) {
    this.crossReference = crossReference;
    return this;
  }

  public Job withCommentary(Consumer<String> commentary) {
    this.commentary = commentary;
    return this;
  }
}
