package translab.minic.preprocess;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import translab.minic.syntax.Lexer;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.symbol.Meaning;
import translab.support.text.Text;
import translab.support.tool.Job;

/** The macros that are defined now, with {@code __LINE__} and {@code __FILE__}. */
final class Macros {
  /** What {@code #line} said about a file. */
  private record Renumbering(int shift, String fileName) {}

  private final Job job;
  private final Map<String, Macro> defined = new HashMap<>();
  private final Map<String, Deque<Optional<Macro>>> pushed = new HashMap<>();
  private final Map<Span, Name> uses = new HashMap<>();
  private final Map<SourceText, Renumbering> renumberings = new HashMap<>();

  Macros(Job job) {
    this.job = job;
  }

  void define(Macro macro) {
    Name name = macro.name();
    Macro earlier = defined.put(name.text(), macro);
    if (Headers.isBuiltIn(name.span().source())) {
      return;
    }
    if (earlier != null && !earlier.meansTheSameAs(macro)) {
      job.report(PreprocessorErrors.redefined(name, earlier.name()));
    }
    List<PreprocessingToken> body = macro.body();
    if (body.size() == 2
        && (body.get(0).is("=") || (body.get(0).kind() == Lexer.INTEGER && body.get(1).is(";")))) {
      job.report(
          PreprocessorErrors.writtenAsStatement(body.get(body.get(0).is("=") ? 0 : 1), name));
    }
    Meaning.Category category =
        macro.parameters() == null ? Meaning.Category.CONSTANT : Meaning.Category.FUNCTION;
    String description = "a macro for " + Text.quote(PreprocessingToken.spelling(macro.body()));
    job.crossReference().declare(name, new Meaning.Fixed(category, description), 0);
  }

  void undefine(String name) {
    defined.remove(name);
  }

  /** Remembers what a name means now, which may be nothing. */
  void push(String name) {
    pushed
        .computeIfAbsent(name, it -> new ArrayDeque<>())
        .push(Optional.ofNullable(defined.get(name)));
  }

  void pop(String name) {
    if (pushed.containsKey(name) && !pushed.get(name).isEmpty()) {
      undefine(name);
      pushed.get(name).pop().ifPresent(macro -> defined.put(name, macro));
    }
  }

  boolean isDefined(PreprocessingToken name) {
    return resolve(name) != null || name.is("__LINE__") || name.is("__FILE__");
  }

  /** The macro that a token names, or null. */
  Macro resolve(PreprocessingToken token) {
    Macro macro = defined.get(token.text());
    if (macro != null && token.span().end() - token.span().start() == token.text().length()) {
      job.crossReference().use(new Name(token.text(), token.span()), macro.name());
    }
    return macro;
  }

  /** A macro inside another has the place of the outer one, which is kept. */
  void recordUse(Span use, Macro macro) {
    if (!Headers.isBuiltIn(macro.name().span().source())) {
      uses.putIfAbsent(use, macro.name());
    }
  }

  /** Adds a note to a message about text that a macro made. */
  Diagnostic withOrigin(Diagnostic message) {
    Name macro = uses.get(message.span());
    return macro == null ? message : PreprocessorErrors.fromMacro(message, macro);
  }

  /** Gives the line after a {@code #line} directive this number. The name may be null. */
  void renumber(Span directive, int next, String fileName) {
    String name = fileName == null ? renumbering(directive).fileName() : fileName;
    renumberings.put(directive.source(), new Renumbering(next - directive.line() - 1, name));
  }

  private Renumbering renumbering(Span span) {
    return renumberings.getOrDefault(span.source(), new Renumbering(0, span.source().name()));
  }

  /** The value of {@code __LINE__} or {@code __FILE__}. Any other token is its own value. */
  PreprocessingToken valueOf(PreprocessingToken token) {
    Span span = token.span();
    return switch (token.text()) {
      case "__LINE__" ->
          token.replacedBy(
              Lexer.INTEGER, "" + Math.max(0, span.line() + renumbering(span).shift()));
      case "__FILE__" ->
          token.replacedBy(
              Lexer.STRING, '"' + Substitution.escaped(renumbering(span).fileName()) + '"');
      default -> token;
    };
  }
}
