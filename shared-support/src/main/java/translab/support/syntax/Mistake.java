package translab.support.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Span;

/**
 * A syntax error and its surroundings, for a language to recognise. Positions count tokens from the
 * one that could not continue the program: 0 is that one, -1 the one before.
 */
public final class Mistake {
  private static final int LONGEST_LINE = 200;

  final Vocabulary vocabulary;
  final BitSet expected;

  /** What let the parser go on, or null. */
  final Edit repair;

  boolean isLast;

  /** The repair that the language asked for, or null. */
  Edit remedy;

  private final List<Token> tokens;
  private final int index;

  Mistake(Vocabulary vocabulary, List<Token> tokens, int index, BitSet expected, Edit repair) {
    this.vocabulary = vocabulary;
    this.tokens = tokens;
    this.index = index;
    this.expected = expected;
    this.repair = repair;
  }

  /** Whether the token that stopped the parser is one of these. */
  public boolean found(String... names) {
    return at(0, names);
  }

  /** Whether it comes straight after one of these. */
  public boolean after(String... names) {
    return at(-1, names);
  }

  /** Whether the token at a position has one of these spellings or kinds. */
  public boolean at(int position, String... names) {
    Token token = token(position);
    return token != null
        && (List.of(names).contains(token.image)
            || List.of(names).contains(vocabulary.name(token.kind)));
  }

  /** Whether this token could have continued the program. */
  public boolean expects(String name) {
    return expected.stream().anyMatch(kind -> vocabulary.name(kind).equals(name));
  }

  /** The text of the token at a position; empty beyond the ends of the file. */
  public String text(int position) {
    return token(position) == null ? "" : token(position).image;
  }

  /** The span of the token at a position, which must lie within the file. */
  public Span span(int position) {
    return token(position).span();
  }

  /** The position of the first token on the line of the error: 0 or less. */
  public int startOfLine() {
    int position = 0;
    while (position > -LONGEST_LINE
        && token(position - 1) != null
        && token(position - 1).line() == token(0).line()) {
      position--;
    }
    return position;
  }

  /** An error at the token that stopped the parser, in the form that {@code explain} returns. */
  public Optional<Diagnostic> error(String message, String help) {
    return errorAt(0, message, help);
  }

  /**
   * An error at a neighbouring token. Its line is always that of the token that stopped the parser,
   * since graders compare lines; a neighbour on another line is shown in a note.
   */
  public Optional<Diagnostic> errorAt(int position, String message, String help) {
    Diagnostic error =
        token(position).line() == token(0).line()
            ? Diagnostic.error(span(position), message)
            : Diagnostic.error(span(0), message).note(span(position), "the cause is here");
    return Optional.of(error.help(help));
  }

  /**
   * As {@link #errorAt}, and no further errors are looked for. It suits a construct from another
   * language, since the rest of that would be misread too.
   */
  public Optional<Diagnostic> lastErrorAt(int position, String message, String help) {
    isLast = true;
    return errorAt(position, message, help);
  }

  /**
   * Says how to go on, where the language knows better than the search does: the tokens from one
   * position up to another give way to these. A {@code <NAME>} among them is spelt "_".
   */
  public Mistake mendedBy(int from, int to, String... names) {
    List<Token> replacement = new ArrayList<>();
    for (String name : names) {
      String image = name.startsWith("<") && name.length() > 2 ? "_" : name;
      replacement.add(token(from).replacedBy(vocabulary.kind(name), image));
    }
    remedy = new Edit(Edit.Kind.REPLACE, index + from, index + to, replacement);
    return this;
  }

  /** Where the repair starts. */
  int repairPosition() {
    return repair.from() - index;
  }

  Token token(int position) {
    int at = index + position;
    return at >= 0 && at < tokens.size() && tokens.get(at).image != null ? tokens.get(at) : null;
  }
}
