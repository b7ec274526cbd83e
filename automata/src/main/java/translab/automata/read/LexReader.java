package translab.automata.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import translab.automata.grammar.Rejected;
import translab.automata.scanner.Regex;
import translab.automata.scanner.Scanner;
import translab.automata.scanner.TokenRule;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.text.Text;

/**
 * Reads a list of tokens: on each line a name and a regular expression. The name "skip" drops the
 * text.
 */
public final class LexReader {
  private static final Pattern RULE = Pattern.compile("[ \\t]*(\\w+)[ \\t]+(.*[^ \\t])[ \\t]*");

  /** An expression that starts or ends like this was hardly meant to. */
  private static final Pattern SEPARATOR_OR_COMMENT =
      Pattern.compile("^(=|:|:=|::=|->|→)[ \\t]|[ \\t](#|//)[ \\t]");

  private LexReader() {}

  public static Scanner read(SourceText source) {
    List<TokenRule> rules = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (int number = 1; number <= source.lineCount(); number++) {
      Span line = source.line(number);
      if (line.text().matches("\\s*(#.*|//.*)?")) {
        continue;
      }
      Matcher rule = RULE.matcher(line.text());
      if (!rule.matches()) {
        throw new Rejected(
            line,
            "expected a name, a space and a regular expression",
            "write, for example: NUMBER [0-9]+");
      }
      Span name = source.span(line.start() + rule.start(1), line.start() + rule.end(1));
      boolean skips = name.text().equalsIgnoreCase("skip");
      if (!names.add(name.text())) {
        throw new Rejected(
            name,
            Text.quote(name.text()) + " is already defined",
            "join the two expressions with |");
      }
      Regex regex =
          expression(source.span(line.start() + rule.start(2), line.start() + rule.end(2)));
      rules.add(
          new TokenRule(
              name.text(),
              regex,
              skips ? TokenRule.Use.SKIP : TokenRule.Use.TOKEN,
              null,
              false,
              name));
    }
    if (rules.isEmpty()) {
      throw new Rejected(
          null, "there are no tokens", "write one on each line, as in: NUMBER [0-9]+");
    }
    return new Scanner(Map.of(TokenRule.FIRST_STATE, rules));
  }

  private static Regex expression(Span text) {
    Matcher stray = SEPARATOR_OR_COMMENT.matcher(text.text());
    if (stray.find()) {
      throw new Rejected(
          text.source().span(text.start() + stray.start(), text.start() + stray.end()),
          "this would be a part of the token",
          "a line has only a name and an expression; if the token has a space here, write it as [ ]");
    }
    return RegexReader.read(text);
  }
}
