package translab.minic.preprocess;

import translab.support.source.Span;

/** Writes the preprocessor's result as C again, as {@code -E} asks. */
public final class PreprocessedText {
  private PreprocessedText() {}

  public static String of(Preprocessed file) {
    StringBuilder text = new StringBuilder();
    PreprocessingToken previous = null;
    int packing = 0;
    for (PreprocessingToken token : file.tokens()) {
      if ((token.is("struct") || token.is("union"))
          && file.packing().limitAt(token.span()) != packing) {
        packing = file.packing().limitAt(token.span());
        text.append("\n#pragma pack(").append(packing).append(")\n");
      }
      text.append(previous == null ? "" : gap(previous, token)).append(token.text());
      previous = token;
    }
    return text.isEmpty() ? "" : text + "\n";
  }

  private static String gap(PreprocessingToken left, PreprocessingToken right) {
    Span before = left.span();
    Span after = right.span();
    if (!before.source().equals(after.source()) || before.line() < after.line()) {
      return "\n";
    }
    String joined = left.text() + right.text().charAt(0);
    boolean wouldJoin =
        before.end() != after.start()
            && (Scanner.kindOf(joined).isPresent() || joined.equals("/*") || joined.equals("//"));
    return right.followsSpace() || wouldJoin ? " " : "";
  }
}
