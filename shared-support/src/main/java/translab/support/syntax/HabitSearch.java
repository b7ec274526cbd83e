package translab.support.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.habit.Habit.Extent;
import translab.support.habit.Habits;
import translab.support.habit.Habits.Finding;
import translab.support.source.Span;

/** Looks for a habit from another language in the text around a syntax error. */
final class HabitSearch {
  private static final int LONGEST_HABIT = 40;
  private static final List<String> BEFORE_DECLARED_NAME =
      List.of("procedure", "function", "proc", "func", "var", "const", "type", "int");

  private final Habits habits;
  private final Mistake mistake;

  HabitSearch(Habits habits, Mistake mistake) {
    this.habits = habits;
    this.mistake = mistake;
  }

  /** A habit may start on the line of the error, or on that of the token before it. */
  Optional<Diagnostic> find() {
    Span next = mistake.span(0);
    Token previous = mistake.token(-1);
    boolean hasPrevious = previous != null && previous.source.equals(next.source());
    Span last = hasPrevious ? previous.span() : next.source().span(0, 0);
    List<Span> starts = new ArrayList<>();
    for (int position = -LONGEST_HABIT; position <= 0; position++) {
      Token token = mistake.token(position);
      if (token != null && token.source.equals(next.source()) && token.line() >= last.line()) {
        starts.add(token.span());
      }
    }
    Optional<Finding> found =
        habits.find(
            starts,
            last,
            next,
            marked ->
                isFixedToken(marked)
                    || habits.isStandardName(marked.text())
                    || seemsDeclared(marked.text()));
    found.ifPresent(this::planRecovery);
    return found.map(finding -> mistake.withStoppingPlace(finding.error()));
  }

  private void planRecovery(Finding finding) {
    mistake.isLast = finding.extent() == Extent.CONSTRUCT;
    if (finding.extent() == Extent.LINE) {
      Span marked = finding.error().span();
      int from = 0;
      while (mistake.token(from - 1) != null && mistake.span(from - 1).start() >= marked.start()) {
        from--;
      }
      int to = 0;
      while (mistake.span(to).line() == marked.line()
          && !mistake.token(to).isEndOfFile()
          && mistake.token(to + 1) != null) {
        to++;
      }
      mistake.repairedBy(from, to);
    }
  }

  /** A student may have added the word or symbol to the grammar. */
  private boolean isFixedToken(Span marked) {
    return mistake.tokens.stream()
        .anyMatch(
            token ->
                token.start == marked.start()
                    && token.end == marked.end()
                    && mistake.vocabulary.isFixed(token.kind));
  }

  /** The program is not parsed, so this goes by the tokens beside each occurrence of the word. */
  private boolean seemsDeclared(String word) {
    List<Token> tokens = mistake.tokens;
    for (int i = 1; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).image.equalsIgnoreCase(word)
          && Character.isLetter(word.charAt(0))
          && (BEFORE_DECLARED_NAME.contains(
                  mistake.vocabulary.name(tokens.get(i - 1).kind).toLowerCase(Locale.ROOT))
              || isAssigned(tokens, i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAssigned(List<Token> tokens, int i) {
    return tokens.get(i + 1).image.equals(":=") && !tokens.get(i - 1).image.equals(":");
  }
}
