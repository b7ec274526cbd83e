package translab.support.syntax;

import java.io.IOException;
import java.util.function.Consumer;
import translab.support.source.SourceText;
import translab.support.source.Span;

/**
 * Feeds a JavaCC scanner straight from a {@link SourceText}, and makes its tokens. A grammar knows
 * it as {@code input_stream}. The methods with capitals are named by JavaCC.
 */
public final class CharStream {
  private final SourceText source;
  private final String text;
  private final IOException endOfFile = new IOException();
  private int tokenStart;
  private int position;
  private Span unclosedComment;
  private Consumer<Token> listener;

  public CharStream(SourceText source) {
    this.source = source;
    this.text = source.text();
  }

  /** For a lexical action: skips the rest of a comment whose opening was just matched. */
  public void skipComment(String closing) {
    int end = text.indexOf(closing, position);
    endComment(end < 0 ? -1 : end + closing.length());
  }

  /** As {@link #skipComment}, for a language whose comments nest. */
  public void skipNestedComment(String closing) {
    String opening = GetImage();
    int depth = 1;
    int at = position;
    while (depth > 0 && at < text.length()) {
      if (text.startsWith(closing, at)) {
        depth--;
        at += closing.length();
      } else if (text.startsWith(opening, at)) {
        depth++;
        at += opening.length();
      } else {
        at++;
      }
    }
    endComment(depth > 0 ? -1 : at);
  }

  private void endComment(int end) {
    if (end < 0) {
      unclosedComment = source.span(tokenStart, position);
    }
    position = end < 0 ? text.length() : end;
  }

  /** The opening of a comment that ran to the end of the file, or null. */
  Span unclosedComment() {
    return unclosedComment;
  }

  void listen(Consumer<Token> listener) {
    this.listener = listener;
  }

  public Token newToken(int kind, String image) {
    Token token = new Token(kind, image, source, tokenStart, position);
    if (listener != null && !token.isEndOfFile()) {
      listener.accept(token);
    }
    return token;
  }

  public char BeginToken() throws IOException {
    tokenStart = position;
    return readChar();
  }

  public char readChar() throws IOException {
    if (position == text.length()) {
      throw endOfFile;
    }
    return text.charAt(position++);
  }

  public void backup(int amount) {
    position -= amount;
  }

  public String GetImage() {
    return text.substring(tokenStart, position);
  }

  public String GetSuffix(int length) {
    return text.substring(position - length, position);
  }

  public int getEndLine() {
    return source.lineAt(position);
  }

  public int getEndColumn() {
    return source.columnAt(position, 1);
  }
}
