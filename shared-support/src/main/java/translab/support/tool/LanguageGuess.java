package translab.support.tool;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.SourceText;
import translab.support.source.Span;

/**
 * Chooses the translator for a file. Several share a suffix, so each of those tries to read it. Of
 * equally good ones the first is taken, so a caller puts the user's present language first.
 */
public final class LanguageGuess {
  /** A checker of syntax alone finds no wrong name or type, so its few errors prove little. */
  private static final Comparator<Fit> AFTER_A_CLEAN_PARSE =
      Comparator.comparing((Fit fit) -> fit.tool.role() == Role.CHECKER)
          .thenComparing(fit -> -fit.firstError())
          .thenComparing(fit -> fit.errors.size());

  /**
   * If two parsers stop at the same slip, the keywords in the whole text decide. Their errors
   * cannot be compared: only some translators check names after a slip.
   */
  private static final Comparator<Fit> AFTER_A_SLIP =
      Comparator.comparing((Fit fit) -> -fit.parsedUpTo).thenComparing(fit -> -fit.keywords);

  /** How well a tool reads a text. */
  private static final class Fit implements ParseListener {
    final Tool tool;
    final SourceText source;
    List<Diagnostic> errors;
    boolean reachedEnd;
    int parsedUpTo;
    int keywords;

    Fit(Tool tool, SourceText source) {
      this.tool = tool;
      this.source = source;
    }

    @Override
    public void match(int kind, Span token) {
      reachedEnd |= kind == END_OF_FILE;
      if (token.source().equals(source)) {
        parsedUpTo = Math.max(parsedUpTo, token.end());
      }
    }

    void scanned(Lexeme token) {
      keywords += token.kind().equals("keyword") ? 1 : 0;
    }

    boolean parses() {
      return reachedEnd || errors.isEmpty();
    }

    int firstError() {
      if (errors.isEmpty()) {
        return Integer.MAX_VALUE;
      }
      return errors.get(0).span() == null ? 0 : errors.get(0).span().start();
    }

    boolean isBetterThan(Fit other) {
      if (parses() != other.parses()) {
        return parses();
      }
      return (parses() ? AFTER_A_CLEAN_PARSE : AFTER_A_SLIP).compare(this, other) < 0;
    }
  }

  private LanguageGuess() {}

  /** The best of the translators that take the file's suffix. */
  public static Optional<Tool> bySuffixAndContent(SourceText source, List<Tool> tools) {
    String name = source.name().toLowerCase(Locale.ROOT);
    List<Tool> candidates =
        tools.stream().filter(tool -> name.endsWith(tool.suffix()) && !isFormatter(tool)).toList();
    return candidates.size() == 1 ? Optional.of(candidates.get(0)) : byContent(source, candidates);
  }

  /** The best of all the translators. The program is checked, and never run. */
  public static Optional<Tool> byContent(SourceText source, List<Tool> tools) {
    return tools.stream()
        .filter(tool -> !isFormatter(tool))
        .map(tool -> fit(tool, source))
        .reduce((best, next) -> next.isBetterThan(best) ? next : best)
        .map(fit -> fit.tool);
  }

  /** A formatter writes the language that it reads. It accepts wrong programs too. */
  private static boolean isFormatter(Tool tool) {
    return tool.role() == Role.COMPILER && tool.outputName("a").endsWith(tool.suffix());
  }

  private static Fit fit(Tool tool, SourceText source) {
    Fit fit = new Fit(tool, source);
    Job job = new Job(source, Settings.NONE).withParseListener(fit).withTokenListener(fit::scanned);
    job.runOn(tool);
    fit.errors =
        job.diagnostics().inOrder().stream()
            .filter(message -> message.severity() == Diagnostic.Severity.ERROR)
            .toList();
    return fit;
  }
}
