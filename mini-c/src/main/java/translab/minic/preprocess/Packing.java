package translab.minic.preprocess;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import translab.support.source.Span;

/** What {@code #pragma pack} says: the greatest alignment of a member, or 0 for any. */
public final class Packing {
  private static final Pattern FORM =
      Pattern.compile("\\((?:(push|pop)(?:,[A-Za-z_]\\w*)?(?:,|(?=\\))))?(0|1|2|4|8|16)?\\)");

  private final Deque<Integer> pushed = new ArrayDeque<>();
  private int current;

  /** By the places of the words {@code struct} and {@code union}. */
  private final Map<Span, Integer> limits = new HashMap<>();

  /** The result says whether the operand has a known form. */
  boolean obey(List<PreprocessingToken> operand) {
    Matcher form = FORM.matcher(PreprocessingToken.spelling(operand).replace(" ", ""));
    if (!form.matches()) {
      return false;
    } else if ("push".equals(form.group(1))) {
      pushed.push(current);
    } else {
      current = form.group(1) == null || pushed.isEmpty() ? 0 : pushed.pop();
    }
    current = form.group(2) == null ? current : Integer.parseInt(form.group(2));
    return true;
  }

  /** Is shown each token of the output. The library's own structs are never packed. */
  void note(PreprocessingToken token) {
    if (current != 0
        && (token.is("struct") || token.is("union"))
        && !Headers.isBuiltIn(token.span().source())) {
      limits.put(startOf(token.span()), current);
    }
  }

  /** For the struct or union that starts where this span starts. */
  public int limitAt(Span span) {
    return limits.getOrDefault(startOf(span), 0);
  }

  private static Span startOf(Span span) {
    return new Span(span.source(), span.start(), span.start());
  }
}
