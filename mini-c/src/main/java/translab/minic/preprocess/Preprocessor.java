package translab.minic.preprocess;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import translab.minic.syntax.Lexer;
import translab.minic.syntax.Literals;
import translab.support.source.SourceText;
import translab.support.tool.Job;

/** Reads a file line by line. It obeys the directives, and passes other lines to the expander. */
public final class Preprocessor {
  private static final int DEEPEST_INCLUDE = 200;
  private static final int MOST_INCLUDES = 100_000;

  private final Job job;
  private final List<String> definitions;
  private final IncludedFiles includedFiles;
  private final Macros macros;
  private final MacroExpander expander;
  private final Packing packing = new Packing();
  private final Set<SourceText> readOnlyOnce = new HashSet<>();

  /** Lines that wait for the expander, since the arguments of a macro may go on in the next. */
  private final List<PreprocessingToken> waiting = new ArrayList<>();

  private final List<PreprocessingToken> output = new ArrayList<>();
  private int depth;
  private int includes;

  /** The lists are those of a C compiler's {@code -I FOLDER} and {@code -D NAME=TEXT}. */
  public Preprocessor(Job job, List<String> includeFolders, List<String> definitions) {
    this.job = job;
    this.definitions = definitions;
    this.includedFiles = new IncludedFiles(job, includeFolders);
    this.macros = new Macros(job);
    this.expander = new MacroExpander(macros, job);
  }

  public Preprocessed run() {
    read(Headers.predefined(definitions));
    read(job.source());
    job.diagnostics().amendWith(macros::withOrigin);
    return new Preprocessed(output, packing);
  }

  private void read(SourceText file) {
    Scanner scanner = new Scanner(file, job);
    Conditionals conditionals = new Conditionals();
    for (var line = scanner.nextLine(); !line.isEmpty(); line = scanner.nextLine()) {
      Tokens.show(line, job);
      if (line.get(0).is("#") && line.size() > 1) {
        obey(line.get(1), line.subList(2, line.size()), conditionals);
      } else if (!line.get(0).is("#") && !conditionals.isSkipping()) {
        waiting.addAll(line);
      }
    }
    conditionals.endOfFile(job);
    expandWaitingLines();
  }

  /** {@code _Pragma("text")} is a {@code #pragma} that a macro can make. */
  private void expandWaitingLines() {
    List<PreprocessingToken> tokens = List.copyOf(expander.expand(waiting));
    waiting.clear();
    for (int at = 0; at < tokens.size(); at++) {
      PreprocessingToken token = tokens.get(at);
      if (token.is("_Pragma")
          && at + 3 < tokens.size()
          && tokens.get(at + 2).kind() == Lexer.STRING) {
        SourceText text = new SourceText("_Pragma", contentsOf(tokens.get(at + 2)));
        pragma(token, new Scanner(text, job).nextLine());
        at += 3;
      } else {
        packing.note(token);
        output.add(token);
      }
    }
  }

  private String contentsOf(PreprocessingToken string) {
    return new Literals(job).bytes(string.forParser());
  }

  private void obey(
      PreprocessingToken directive, List<PreprocessingToken> rest, Conditionals conditionals) {
    try {
      switch (directive.text()) {
        case "if", "ifdef", "ifndef" -> conditionals.open(directive, () -> holds(directive, rest));
        case "elif" -> conditionals.nextBranch(directive, () -> holds(directive, rest));
        case "else" -> conditionals.nextBranch(directive, () -> true);
        case "endif" -> conditionals.end(directive);
        default -> {
          if (!conditionals.isSkipping()) {
            expandWaitingLines();
            obeyUnconditional(directive, rest);
          }
        }
      }
    } catch (DirectiveError error) {
      job.report(error.diagnostic);
    }
  }

  private void obeyUnconditional(PreprocessingToken directive, List<PreprocessingToken> rest)
      throws DirectiveError {
    switch (directive.text()) {
      case "define" -> macros.define(Macro.parse(startingWithName(directive, rest)));
      case "undef" -> macros.undefine(startingWithName(directive, rest).get(0).text());
      case "include" -> include(directive, rest);
      case "line" -> line(directive, expander.expand(rest));
      case "pragma" -> pragma(directive, rest);
      case "error", "warning" -> job.report(PreprocessorErrors.asWritten(directive, rest));
      default -> {
        if (directive.kind() != Lexer.INTEGER) { // other preprocessors write: # 12 "a.c"
          throw new DirectiveError(PreprocessorErrors.unknownDirective(directive));
        }
      }
    }
  }

  private static List<PreprocessingToken> startingWithName(
      PreprocessingToken before, List<PreprocessingToken> rest) throws DirectiveError {
    if (rest.isEmpty() || !rest.get(0).isName()) {
      throw new DirectiveError(
          PreprocessorErrors.expected(
              "the name of a macro", before, rest.isEmpty() ? null : rest.get(0)));
    }
    return rest;
  }

  private boolean holds(PreprocessingToken directive, List<PreprocessingToken> rest) {
    try {
      return directive.text().endsWith("def")
          ? macros.isDefined(startingWithName(directive, rest).get(0)) == directive.is("ifdef")
          : ConditionEvaluator.holds(directive, expander.expand(withoutDefined(rest)), job);
    } catch (DirectiveError error) {
      job.report(error.diagnostic);
      return false;
    }
  }

  /** Puts 1 or 0 in place of {@code defined NAME} and {@code defined (NAME)}. */
  private List<PreprocessingToken> withoutDefined(List<PreprocessingToken> tokens)
      throws DirectiveError {
    List<PreprocessingToken> result = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      PreprocessingToken token = tokens.get(at);
      if (token.is("defined")) {
        boolean hasParentheses =
            at + 3 < tokens.size() && tokens.get(at + 1).is("(") && tokens.get(at + 3).is(")");
        List<PreprocessingToken> operand =
            tokens.subList(at + (hasParentheses ? 2 : 1), tokens.size());
        boolean isDefined = macros.isDefined(startingWithName(token, operand).get(0));
        token = token.replacedBy(Lexer.INTEGER, isDefined ? "1" : "0");
        at += hasParentheses ? 3 : 1;
      }
      result.add(token);
    }
    return result;
  }

  private void include(PreprocessingToken directive, List<PreprocessingToken> rest) {
    boolean isMacro = !rest.isEmpty() && rest.get(0).isName();
    SourceText file = includedFiles.find(directive, isMacro ? expander.expand(rest) : rest);
    if (depth == DEEPEST_INCLUDE || ++includes > MOST_INCLUDES) {
      throw job.diagnostics().abandon(PreprocessorErrors.endlessInclude(directive));
    }
    if (!readOnlyOnce.contains(file)) {
      depth++;
      read(file);
      depth--;
    }
  }

  private void line(PreprocessingToken directive, List<PreprocessingToken> rest)
      throws DirectiveError {
    if (rest.isEmpty() || !rest.get(0).text().matches("[0-9]{1,9}")) {
      throw new DirectiveError(
          PreprocessorErrors.expected(
              "a line number", directive, rest.isEmpty() ? null : rest.get(0)));
    }
    boolean namesFile = rest.size() > 1 && rest.get(1).kind() == Lexer.STRING;
    String fileName = namesFile ? contentsOf(rest.get(1)) : null;
    macros.renumber(directive.span(), Integer.parseInt(rest.get(0).text()), fileName);
  }

  /** Other pragmas than these do not change what a program does. */
  private void pragma(PreprocessingToken directive, List<PreprocessingToken> words) {
    String word = words.isEmpty() ? "" : words.get(0).text();
    switch (word) {
      case "once" -> readOnlyOnce.add(directive.span().source());
      case "pack" -> {
        if (!packing.obey(words.subList(1, words.size()))) {
          job.report(
              PreprocessorErrors.badPragma(directive, "pack(push, 1), pack(pop) or pack(4)"));
        }
      }
      case "push_macro", "pop_macro" -> {
        if (words.size() != 4 || words.get(2).kind() != Lexer.STRING) {
          job.report(PreprocessorErrors.badPragma(directive, word + "(\"NAME\")"));
        } else if (word.equals("push_macro")) {
          macros.push(contentsOf(words.get(2)));
        } else {
          macros.pop(contentsOf(words.get(2)));
        }
      }
      default -> {}
    }
  }
}
