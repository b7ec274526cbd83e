package translab.minic.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.minic.syntax.Lexer;
import translab.support.syntax.Token;
import translab.support.tool.Job;
import translab.support.tool.Lexeme;

/** Hands tokens on: to the parser, and to whoever asked to see them. */
public final class Tokens {
  private Tokens() {}

  /**
   * The tokens for the parser. The declarations of library functions that the program never names
   * are dropped, so that its tree and its symbol table show the program and not the headers.
   */
  public static List<Token> forParser(List<PreprocessingToken> tokens, Job job) {
    Map<String, Boolean> named = namesInProgram(tokens);
    List<Token> result = new ArrayList<>(tokens.size() + 1);
    List<PreprocessingToken> declaration = new ArrayList<>();
    for (PreprocessingToken token : tokens) {
      if (!Headers.isBuiltIn(token.span().source())) {
        result.add(token.forParser());
        continue;
      }
      declaration.add(token);
      if (token.is(";")) {
        if (Headers.declaredFunction(declaration)
            .map(name -> isNeeded(named.get(name), declaration))
            .orElse(true)) {
          declaration.forEach(part -> result.add(part.forParser()));
        }
        declaration.clear();
      }
    }
    int length = job.source().text().length();
    result.add(Token.of(Lexer.EOF, "", job.source().span(length, length)));
    return result;
  }

  /** A program may use a name for something of its own, unless ISO C has that name. */
  private static boolean isNeeded(Boolean isOwn, List<PreprocessingToken> declaration) {
    return isOwn != null && !(isOwn && declaration.get(0).is("extern"));
  }

  /** Each name, with whether it first appears where a declaration at file scope would have it. */
  private static Map<String, Boolean> namesInProgram(List<PreprocessingToken> tokens) {
    Map<String, Boolean> names = new HashMap<>();
    int depth = 0;
    String previous = "";
    for (PreprocessingToken token : tokens) {
      if (token.kind() == Lexer.NAME && !Headers.isBuiltIn(token.span().source())) {
        boolean isDeclared = depth == 0 && !List.of("=", "&", "struct").contains(previous);
        names.putIfAbsent(token.text(), isDeclared);
      }
      depth += token.is("(") || token.is("{") ? 1 : token.is(")") || token.is("}") ? -1 : 0;
      previous = token.text();
    }
    return names;
  }

  /** Whether some text was no token of C. The parser says what is wrong with it. */
  public static boolean hasLexicalError(List<Token> tokens) {
    return tokens.stream().anyMatch(token -> Lexer.isMalformed(token.kind));
  }

  static void show(List<PreprocessingToken> line, Job job) {
    if (job.tokenListener().isPresent() && !Headers.isBuiltIn(line.get(0).span().source())) {
      line.forEach(
          token ->
              job.tokenListener()
                  .get()
                  .accept(new Lexeme(Lexer.describe(token.kind()), token.span())));
    }
  }
}
