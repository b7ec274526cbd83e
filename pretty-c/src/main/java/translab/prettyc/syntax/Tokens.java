package translab.prettyc.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import translab.support.source.SourceText;
import translab.support.source.Span;

/**
 * All the tokens of a file. A token is an index into three arrays, which takes a tenth of the
 * memory that an object would. The first is a line end, and the last is the end of the file.
 */
public final class Tokens implements Scanner.Listener {
  private static final Kind[] KINDS = Kind.values();

  /** Looking no further than this for the other end of a bracket keeps the time linear. */
  private static final int SEARCH_LIMIT = 400;

  private final SourceText source;
  private final StringifyingMacros stringifyingMacros = new StringifyingMacros();
  private final List<String> includedNames = new ArrayList<>();
  private byte[] kinds;
  private int[] starts;
  private int[] ends;
  private int count;
  private Span unclosedComment;
  private final Map<Integer, Condition> conditions = new HashMap<>();
  private IfSections ifSections;

  private Tokens(SourceText source) {
    this.source = source;
    int guess = 16 + source.text().length() / 4;
    kinds = new byte[guess];
    starts = new int[guess];
    ends = new int[guess];
  }

  public static Tokens of(SourceText source) {
    return of(source, Headers.NONE);
  }

  public static Tokens of(SourceText source, Headers headers) {
    Tokens tokens = new Tokens(source);
    Scanner.scan(source, tokens);
    tokens.stringifyingMacros.addHeaders(headers.read(tokens.includedNames));
    InlineAssembly.mark(tokens);
    tokens.ifSections = new IfSections(tokens, tokens.conditions);
    return tokens;
  }

  @Override
  public void token(Kind kind, int start, int end) {
    if (count == kinds.length) {
      int room = count + count / 2;
      kinds = Arrays.copyOf(kinds, room);
      starts = Arrays.copyOf(starts, room);
      ends = Arrays.copyOf(ends, room);
    }
    setKind(count, kind);
    starts[count] = start;
    ends[count++] = end;
  }

  @SuppressWarnings("EnumOrdinal") // only ever turned back into the same Kind
  void setKind(int token, Kind kind) {
    kinds[token] = (byte) kind.ordinal();
  }

  @Override
  public void directive(Directive directive) {
    if (is(count - 1, Kind.HASH_IF) || is(count - 1, Kind.HASH_ELSE)) {
      conditions.put(count - 1, directive.condition());
    }
    stringifyingMacros.add(directive);
    directive.includedName().ifPresent(includedNames::add);
  }

  @Override
  public void unclosedComment(int start, int end) {
    unclosedComment = source.span(start, end);
  }

  /** The opening of a comment that runs to the end of the file. */
  public Optional<Span> unclosedComment() {
    return Optional.ofNullable(unclosedComment);
  }

  public StringifyingMacros stringifyingMacros() {
    return stringifyingMacros;
  }

  public List<String> includedNames() {
    return includedNames;
  }

  public IfSections ifSections() {
    return ifSections;
  }

  /** The column of the source in which a token starts, counting from 0. */
  public int column(int token, int tabWidth) {
    return Encodings.columnAt(source(), starts[token], tabWidth);
  }

  public String source() {
    return source.text();
  }

  public int count() {
    return count;
  }

  public Kind kind(int token) {
    return KINDS[kinds[token]];
  }

  public boolean is(int token, Kind kind) {
    return kind(token) == kind;
  }

  public int start(int token) {
    return starts[token];
  }

  public int end(int token) {
    return ends[token];
  }

  public Span span(int token) {
    return source.span(starts[token], ends[token]);
  }

  /** The token as a compiler reads it, with no splices or trigraphs. */
  public String text(int token) {
    return SplicedText.of(source().substring(starts[token], ends[token]));
  }

  public boolean hasGapBefore(int token) {
    return ends[token - 1] < starts[token];
  }

  /** Whether the source has a line break within these tokens or between them. */
  public boolean hasLineBreak(int first, int last) {
    return Encodings.endOfLine(source(), starts[first], ends[last]) < ends[last];
  }

  public int firstOfLine(int token) {
    int first = token;
    while (!startsLine(first)) {
      first--;
    }
    return first;
  }

  /** The line end, or the end of the file, that ends this token's line. */
  public int endOfLine(int token) {
    int end = token;
    while (!kind(end).endsLine()) {
      end++;
    }
    return end;
  }

  public boolean startsLine(int token) {
    return is(token - 1, Kind.LINE_END);
  }

  /** Whether nothing but comments follows on its line. */
  public boolean endsLine(int token) {
    int after = token + 1;
    while (is(after, Kind.COMMENT)) {
      after++;
    }
    return kind(after).endsLine();
  }

  /** The next token of code, which may be the end of the file. */
  public int next(int token) {
    int next = Math.min(token + 1, count - 1);
    while (!kind(next).isCode()) {
      next++;
    }
    return next;
  }

  /** The previous token of code, or 0 if there is none. */
  public int previous(int token) {
    int previous = Math.max(token - 1, 0);
    while (previous > 0 && !kind(previous).isCode()) {
      previous--;
    }
    return previous;
  }

  public Kind kindAfter(int token) {
    return kind(next(token));
  }

  public Kind kindBefore(int token) {
    return kind(previous(token));
  }

  /** The parenthesis or square bracket that matches this one, or itself if none is near. */
  public int matching(int bracket) {
    boolean square = is(bracket, Kind.LEFT_BRACKET) || is(bracket, Kind.RIGHT_BRACKET);
    Kind left = square ? Kind.LEFT_BRACKET : Kind.LEFT_PARENTHESIS;
    Kind right = square ? Kind.RIGHT_BRACKET : Kind.RIGHT_PARENTHESIS;
    int step = is(bracket, left) ? 1 : -1;
    int limit = Math.max(0, Math.min(count - 1, bracket + step * SEARCH_LIMIT));
    int depth = 0;
    for (int token = bracket; token != limit; token += step) {
      depth += is(token, left) ? 1 : is(token, right) ? -1 : 0;
      if (depth == 0) {
        return token;
      }
    }
    return bracket;
  }
}
