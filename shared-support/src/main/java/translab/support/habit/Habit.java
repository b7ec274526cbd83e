package translab.support.habit;

import static translab.support.habit.Habit.Extent.CONSTRUCT;
import static translab.support.habit.Habit.Extent.LINE;
import static translab.support.habit.Habit.Extent.TOKEN;

import java.util.regex.Pattern;

/**
 * The things that people write because they know Java, C, Python or another Pascal. Each is a
 * pattern over source text, since languages divide {@code +=} or {@code //} into different tokens.
 *
 * <p>Group 1 of a pattern is the part that a message marks. In a message or in a language's advice,
 * {@code $1} and {@code $2} stand for the groups. The first habit that matches is taken.
 */
public enum Habit {
  // Comments. They come first, because any words may follow.
  IMPORT(LINE, "(# *include|import|using|uses|unit)\\b *[<\"a-z].*"),
  DEFINE(LINE, "(# *define)\\b.*"),
  LINE_COMMENT(LINE, "(//(?! *[0-9])|#(?! *[0-9])|--(?= +[a-z])).*", Messages.COMMENT),
  C_COMMENT(CONSTRUCT, "(/\\*).*", Messages.COMMENT),
  PASCAL_COMMENT(CONSTRUCT, "(\\(\\*).*", Messages.COMMENT),
  BRACE_COMMENT(CONSTRUCT, "(\\{)[^;=(}~*+<>\\n]*[a-z][^;=(}~*+<>\\n]*\\}", Messages.COMMENT),

  // Statements.
  FUNCTION(CONSTRUCT, "(def|fun|func|function|proc|procedure|void|static|public) +[a-z].*"),
  C_FUNCTION(CONSTRUCT, "(" + Words.TYPE + ") +\\w+ *\\(.*", "this is a heading in the style of C"),
  CLASS(CONSTRUCT, "(class|struct|record|enum) +[a-z].*"),
  FOR(CONSTRUCT, statement("for|foreach")),
  REPEAT(CONSTRUCT, statement("repeat|loop|until")),
  SWITCH(CONSTRUCT, statement("switch|case|match")),
  ELSE_IF(CONSTRUCT, statement("elif|elsif|elseif")),
  END_IF(CONSTRUCT, "(end ?(?:if|while|loop)|fi|od) *(?:;|\\n)"),
  TRY(CONSTRUCT, statement("try|throw|raise|assert")),
  GOTO(CONSTRUCT, statement("goto")),
  CALL(TOKEN, "(call) +[a-z]"),
  RETURN(TOKEN, "(return)\\b" + Words.NOT_ASSIGNED + ".*"),
  BREAK(TOKEN, "(break|continue|exit|halt)\\b *(?:\\([0-9]?\\))? *(?:;|\\n|end|else)"),
  PASS(TOKEN, "(pass|skip) *(?:;|\\n|end|else)"),
  PRINT(
      CONSTRUCT,
      statement(
          "system\\.out\\.\\w+|console\\.\\w+|std::cout|cout|echo|puts|print(?:ln|f|int)?|write(?:ln)?|put(?:int|char)")),
  READ(CONSTRUCT, "(scanf|scanner|cin|input|read(?:ln|int|line)?|getint) *(?:\\(|>>).*"),
  CONDITION_AND_BRACE(CONSTRUCT, "(if|while) *\\(.*\\)\\s*\\{", "this '$1' is in the style of C"),
  CONDITION_AND_COLON(
      CONSTRUCT,
      "(?:(?:if|while)\\b[^:\\n]*|else *)(:) *\\n",
      "':' does not start a group of statements"),
  BRACES(CONSTRUCT, "(\\{)(?: *\\w+ *[-+*/(])?", "braces do not group statements"),

  // Declarations.
  C_DECLARATION(
      CONSTRUCT,
      "(" + Words.TYPE + ")(?:\\[\\])? +([a-z]\\w*) *[;,=)\\[:\\n]",
      "the type cannot come before the name"),
  OTHER_DECLARATION(CONSTRUCT, "(var|let|auto|dim) +([a-z]\\w*).*"),
  CONSTANT(CONSTRUCT, "(const|final) +[a-z].*"),
  C_ARRAY(
      CONSTRUCT,
      "(?:" + Words.TYPE + ") *(\\[)",
      "this is not how the type of an array is written"),
  CAST(TOKEN, "(\\( *(?:" + Words.TYPE + ") *\\)) *[\\w(]", "there are no casts"),
  INTEGER_TYPE(TOKEN, word("int|integer|long|longint|short|unsigned|byte")),
  REAL_TYPE(TOKEN, word("float|double|real")),
  BOOLEAN_TYPE(TOKEN, word("bool|boolean")),
  TEXT_TYPE(TOKEN, word("string|str|char")),

  // Values.
  TRUTH_VALUE(TOKEN, word("true|false")),
  NULL(TOKEN, word("null|nil|none|new")),
  LIBRARY_FUNCTION(
      TOKEN, "(math\\.\\w+|abs|sqrt?|pow|min|max|round|floor|sin|cos|exp|ln|log) *\\("),
  LENGTH(TOKEN, "(len|length|sizeof|size) *\\("),
  JOINED_STRING(
      TOKEN,
      "(?:\"[^\"\\n]*\"|'[^'\\n]*'|(?=\\+ *[\"'])) *(\\+) *[\"']?",
      "'+' cannot join strings"),
  DOUBLE_QUOTES(CONSTRUCT, "(\"[^\"\\n]*\"?)", "double quotes cannot be used here"),
  SINGLE_QUOTES(CONSTRUCT, "('[^'\\n]*'?)", "single quotes cannot be used here"),
  REAL_NUMBER(TOKEN, "([0-9]*\\.[0-9]+|[0-9]+\\.(?![.0-9]))", "'$1' is not an integer"),
  POINT_WITHOUT_DIGIT(
      TOKEN,
      "(\\.[0-9]+|[0-9]+\\.(?![.0-9]))",
      "a real number needs digits on both sides of its point"),
  THOUSANDS(TOKEN, "[0-9]{1,3}(,)000\\b", "a number cannot contain ','"),
  FORMAT_STRING(CONSTRUCT, "(f)\"", "a string cannot contain values"),
  NAMED_ARGUMENT(TOKEN, "(end|sep) *= *[\"']", "an argument cannot have a name"),
  HEXADECIMAL(TOKEN, "(0x[0-9a-f]+)", "a number cannot be hexadecimal"),
  SUBSCRIPT(CONSTRUCT, "(\\[)", "there are no arrays"),

  // Operators.
  REMAINDER_ASSIGNMENT(TOKEN, "(%=)"),
  QUOTIENT_ASSIGNMENT(TOKEN, "(/=)"),
  COMPOUND_ASSIGNMENT(TOKEN, "(([-+*/%])=)"),
  INCREMENT(TOKEN, "(\\+\\+|inc(?= *\\())"),
  DECREMENT(TOKEN, "(--|dec(?= *\\())"),
  DOUBLE_EQUALS(TOKEN, "(===?|is\\b(?! +not))"),
  COLON_EQUALS(TOKEN, "(:=)"),
  ARROW(TOKEN, "(<-) "),
  NOT_EQUAL(TOKEN, "(!==?|<>|#|is +not\\b)"),
  REVERSED_COMPARISON(TOKEN, "(=([<>]))"),
  AND(TOKEN, "(&&?|and\\b)"),
  OR(TOKEN, "(\\|\\|?|or\\b)"),
  NOT(TOKEN, "(!|not\\b)"),
  REMAINDER(TOKEN, "(%|mod\\b)"),
  DIV(TOKEN, "(div\\b|//)"),
  POWER(TOKEN, "(\\^|\\*\\*)"),
  SHIFT(TOKEN, "(<<|>>)"),
  CONDITIONAL(CONSTRUCT, "(\\?)");

  /** How much text a habit affects, which decides how the parser goes on. */
  public enum Extent {
    /** An ordinary repair will do. */
    TOKEN,
    /** The rest of the line is skipped. */
    LINE,
    /** No more errors are looked for, because the rest of the construct would be misread too. */
    CONSTRUCT
  }

  private interface Messages {
    String COMMENT = "this is not how a comment starts";
  }

  private interface Words {
    String TYPE = "int|integer|long|float|double|real|bool|boolean|char|string";

    /** A program may have a variable that is called 'loop' or 'true'. */
    String NOT_ASSIGNED = "(?! *:?=[^=])";
  }

  final Extent extent;
  final Pattern pattern;

  /** Null if the message is that the language has no such word or symbol. */
  final String message;

  Habit(Extent extent, String pattern) {
    this(extent, pattern, null);
  }

  Habit(Extent extent, String pattern, String message) {
    this.extent = extent;
    this.pattern = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    this.message = message;
  }

  /** One of these words and the rest of its line, since the parser may stop anywhere in that. */
  private static String statement(String words) {
    return "(" + words + ")\\b" + Words.NOT_ASSIGNED + "(?! *[,)\\[*+]).*";
  }

  private static String word(String words) {
    return "(" + words + ")\\b" + Words.NOT_ASSIGNED;
  }
}
