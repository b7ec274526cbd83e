package translab.grammar;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.javacc.parser.JavaCCGlobals;
import org.javacc.parser.JavaCCParserConstants;
import org.javacc.parser.NormalProduction;
import org.javacc.parser.ParseException;
import org.javacc.parser.Token;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.symbol.Spelling;
import translab.support.text.Text;

/** What JavaCC's front end says about a grammar, as diagnostics. */
final class JavaccMessages {
  private static final int MOST_EXPECTED = 6;
  private static final Pattern REPORT =
      Pattern.compile("(Error|Warning): (?:Line (\\d+), Column (\\d+): )?(.*?)\\.?");
  private static final Pattern PLACE = Pattern.compile("line (\\d+),? column (\\d+)");
  private static final Pattern UNDEFINED = Pattern.compile("Non-terminal (\\S+) has not been.*");

  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|//.*");

  private final Places places;

  JavaccMessages(SourceText source) {
    this.places = new Places(source);
  }

  /** The message in a line that JavaCC has printed. */
  Optional<Diagnostic> reported(String line) {
    Matcher report = REPORT.matcher(line);
    if (!report.matches()) {
      return Optional.empty();
    }
    Span span = report.group(2) == null ? null : at(report.group(2), report.group(3));
    String text = report.group(4);
    return Optional.of(
        report.group(1).equals("Error")
            ? error(span, text)
            : Diagnostic.warning(span, lowerCased(text)));
  }

  private static Diagnostic error(Span span, String text) {
    Matcher undefined = UNDEFINED.matcher(text);
    if (undefined.matches()) {
      List<String> rules =
          JavaCCGlobals.bnfproductions.stream().map(NormalProduction::getLhs).toList();
      return Diagnostic.error(span, "there is no rule " + Text.quote(undefined.group(1)))
          .help(Spelling.suggestion(undefined.group(1), rules).orElse(null));
    }
    if (text.startsWith("Try block must")) {
      return Diagnostic.error(span, "this 'try' needs a 'catch' or a 'finally'")
          .help("add one, or remove the 'try' and its braces");
    }
    return Diagnostic.error(span, lowerCased(text));
  }

  /** JavaCC may print an error, and then fail because of it. */
  Optional<Diagnostic> firstError(String printed) {
    return printed
        .lines()
        .filter(line -> line.startsWith("Error: "))
        .findFirst()
        .flatMap(this::reported);
  }

  Diagnostic syntaxError(ParseException mistake) {
    if (mistake.currentToken == null) {
      return failure(mistake);
    }
    Token found = mistake.currentToken.next;
    Optional<Diagnostic> newerJava = newerJava(found);
    if (newerJava.isPresent()) {
      return newerJava.get();
    }
    String what =
        found.kind == JavaCCParserConstants.EOF ? "the end of the file" : Text.quote(found.image);
    List<String> expected =
        Arrays.stream(mistake.expectedTokenSequences)
            .map(kinds -> mistake.tokenImage[kinds[0]].replace('"', '\''))
            .distinct()
            .toList();
    boolean isShort = !expected.isEmpty() && expected.size() <= MOST_EXPECTED;
    boolean isJjtree = places.source().name().endsWith(".jjt");
    return Diagnostic.error(
            places.wordAt(found.beginLine, found.beginColumn),
            isShort
                ? "expected " + Text.either(expected) + ", found " + what
                : "did not expect " + what + " here")
        .help(isJjtree ? "run jjtree first, and give the .jj file that it writes" : null);
  }

  /**
   * JavaCC 7 reads the Java in actions, and knows only Java 7. It may stop a little before the
   * cause.
   */
  private Optional<Diagnostic> newerJava(Token found) {
    Span line =
        places.source().line(Math.max(1, Math.min(found.beginLine, places.source().lineCount())));
    String code =
        STRING_OR_COMMENT.matcher(line.text()).replaceAll(it -> " ".repeat(it.group().length()));
    Matcher sign = Pattern.compile("->|::").matcher(code);
    if (!sign.find() || !places.source().text().contains("PARSER_BEGIN")) {
      return Optional.empty();
    }
    String feature =
        sign.group().equals("::")
            ? "a method reference"
            : code.matches(".*\\b(case|default)\\b.*") ? "a 'case' with '->'" : "a lambda";
    return Optional.of(
        Diagnostic.error(
                places.source().span(line.start() + sign.start(), line.start() + sign.end()),
                "JavaCC 7 cannot read " + feature + " in an action")
            .help("move this code to a method of another class, and call that"));
  }

  /** An exception that has a place only in its text, if it has one at all. */
  Diagnostic failure(Throwable mistake) {
    Matcher place = PLACE.matcher(String.valueOf(mistake.getMessage()));
    if (!place.find()) {
      return Diagnostic.error(null, "JavaCC cannot read this file as a grammar");
    }
    return Diagnostic.error(at(place.group(1), place.group(2)), "JavaCC cannot make a token here")
        .help("look for an unclosed string or comment, a wrong \\ escape or a curly quote");
  }

  private Span at(String line, String column) {
    return places.wordAt(Integer.parseInt(line), Integer.parseInt(column));
  }

  /** A message may also start with the name of a rule, which keeps its case. */
  private static String lowerCased(String text) {
    return text.contains(" occurs on the left") || !text.matches("[A-Z][a-z].*")
        ? text
        : text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
  }
}
