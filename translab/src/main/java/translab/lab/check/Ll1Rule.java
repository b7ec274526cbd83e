package translab.lab.check;

import java.util.List;
import java.util.regex.Pattern;
import translab.lab.format.Lab;
import translab.lab.format.Sources;

/**
 * The key {@code ll1}: a grammar must draw no warning from JavaCC, and must not avoid one by
 * looking further ahead. Looking at one token is allowed, as the usual cure for a dangling else.
 */
public record Ll1Rule(List<String> grammars, int points) {
  static final String NAME = "no-warnings";
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("//.*|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'\\\\?.'");
  private static final Pattern MORE_LOOKAHEAD =
      Pattern.compile(
          "\\bLOOKAHEAD\\b(?!\\s*\\(\\s*(1|\"\"|<\\s*\\w+\\s*>)\\s*\\)|\\s*=\\s*1\\s*;)"
              + "|\\bJAVACODE\\b|(?i:\\bSANITY_CHECK\\b|\\blookahead\\s*=\\s*(?!1\\s*;)\\d)");

  /** From format 3 on, a warning costs only these points. The parser still looks at one token. */
  Trial trial(Translator translator) {
    boolean warns =
        translator instanceof Translator.Built built
            && grammars.stream().anyMatch(path -> isWarnedOf(path, built.warnings()));
    return warns
        ? Trial.failed(NAME, points, "JavaCC warns about the grammar", "")
        : Trial.passed(NAME, points);
  }

  private static boolean isWarnedOf(String path, String buildMessages) {
    return buildMessages.lines().anyMatch(line -> line.startsWith(path + ":"));
  }

  /** Messages about each of the lab's grammars with which no case may run, or nothing. */
  static String violations(Lab lab, Sources sources, String buildMessages) {
    StringBuilder messages = new StringBuilder();
    for (String path : lab.grammars()) {
      if (sources.get(path) == null) {
        messages.append(path + ": error: this file is missing\n");
      } else if (lab.format() < 3 && isWarnedOf(path, buildMessages)) {
        messages.append(path + ": error: in this lab JavaCC must give no warning\n");
      } else if (MORE_LOOKAHEAD.matcher(withoutText(sources.get(path).text())).find()) {
        messages.append(
            path
                + ": error: in this lab a choice may look at one token only, so use no LOOKAHEAD but LOOKAHEAD(1)\n");
      }
    }
    return messages.toString();
  }

  private static String withoutText(String grammar) {
    return COMMENT_OR_STRING
        .matcher(grammar)
        .replaceAll(match -> match.group().startsWith("/") ? " " : "\"\"");
  }
}
