package translab.prettyc.check;

import java.util.BitSet;
import translab.prettyc.syntax.Kind;
import translab.prettyc.syntax.Tokens;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Diagnostics;

/**
 * The gaps that no layout may change, because the program depends on them, the text is not C, or
 * the author asked for it. Where the reason may be a mistake, there is a warning.
 */
public final class ProtectedGaps {
  private static final String CONTROL_Z = "\032";

  private final Tokens tokens;
  private final Diagnostics diagnostics;

  /** The tokens whose gap is kept. */
  private final BitSet kept;

  /** The tokens that need not be C, and so get no warning. */
  private final BitSet anyText;

  public ProtectedGaps(Tokens tokens, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    kept = OffRegions.find(tokens);
    keepOtherLanguages();
    anyText = StringifiedArguments.find(tokens);
    keepStringifiedArguments();
    anyText.or(kept);
    keepUncertainCode();
  }

  public boolean keepsGapBefore(int token) {
    Kind before = tokens.kind(token - 1);
    return kept.get(token)
        || before.isDirective()
        || (before == Kind.ASSEMBLY && tokens.is(token, Kind.ASSEMBLY))
        || (before == Kind.LINE_END
            && tokens.is(token, Kind.COMMENT)
            && !tokens.hasGapBefore(token))
        || ForeignTokens.continuesAt(tokens, token)
        || !isPlainGap(token);
  }

  /** A gap can also hold a form feed, or a backslash and a line break. */
  private boolean isPlainGap(int token) {
    String source = tokens.source();
    for (int i = tokens.end(token - 1); i < tokens.start(token); i++) {
      if (source.charAt(i) != ' ' && source.charAt(i) != '\t') {
        return false;
      }
    }
    return true;
  }

  /** An arm without names, such as the one for {@code extern "C"}, is formatted like C. */
  private void keepOtherLanguages() {
    BitSet arms = tokens.ifSections().forOtherLanguages();
    for (int first = arms.nextSetBit(0); first >= 0; ) {
      int end = arms.nextClearBit(first);
      for (int token = first; token < end; token++) {
        if (tokens.is(token, Kind.NAME)) {
          kept.set(first, end);
          break;
        }
      }
      first = arms.nextSetBit(end);
    }
  }

  /** Next to a line break or a comment, the string has one space whatever the gap is. */
  private void keepStringifiedArguments() {
    for (int token = anyText.nextSetBit(0); token >= 0; token = anyText.nextSetBit(token + 1)) {
      if (tokens.kind(token - 1).isCode()) {
        kept.set(token);
      }
    }
  }

  private void keepUncertainCode() {
    for (int token = 1; token < tokens.count(); token++) {
      if (tokens.is(token, Kind.STRAY)) {
        if (!tokens.text(token).equals(CONTROL_Z)) {
          warn(token, Messages.stray(tokens.span(token), tokens.text(token)));
        }
        token = keepLine(token);
      } else if (dependsOnTrigraphs(token)) {
        token = keepLine(token);
      } else if (OldAssignments.startsAt(tokens, token)) {
        warn(token, OldAssignments.warning(tokens, token));
        kept.set(token, token + 3);
      }
    }
  }

  private void warn(int token, Diagnostic warning) {
    if (!anyText.get(token) && !tokens.ifSections().isDisabled(token)) {
      diagnostics.add(warning);
    }
  }

  /** Keeps every gap of a token's line, and returns the end of the line. */
  private int keepLine(int token) {
    int end = tokens.endOfLine(token);
    kept.set(tokens.firstOfLine(token), end + 1);
    return end;
  }

  /** Where a literal with ??/ or ??' in it ends depends on whether the compiler has trigraphs. */
  private boolean dependsOnTrigraphs(int token) {
    if (!tokens.is(token, Kind.STRING) && !tokens.is(token, Kind.CHARACTER)) {
      return false;
    }
    String written = tokens.span(token).text();
    return written.contains("??/") || written.contains("??'");
  }
}
