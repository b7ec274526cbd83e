package translab.support.habit;

/** The advice that holds in every Pascal. Each dialect adds what it lacks. */
public final class PascalHabits {
  private static final String COMMENTS = "write comments as { ... }";
  private static final String HEADING = "write a heading as in: procedure show(n: integer);";

  private PascalHabits() {}

  public static Habits table(String language) {
    return new Habits(language)
        .withStandardNames("read", "write", "integer")
        .with(Habit.IMPORT, "remove the line: there are no libraries or units")
        .with(Habit.DEFINE, "define a constant before the variables: const limit = 10;")
        .with(Habit.LINE_COMMENT, COMMENTS)
        .with(Habit.C_COMMENT, COMMENTS)
        .with(Habit.FUNCTION, HEADING)
        .with(Habit.C_FUNCTION, HEADING)
        .with(Habit.CLASS, "define a record in the 'type' part: Point = record x, y: integer end;")
        .with(Habit.ELSE_IF, "write 'else if'")
        .with(
            Habit.END_IF,
            "'if' and 'while' take one statement, or several between 'begin' and a plain 'end'")
        .with(Habit.TRY, "test with 'if' before the step that could fail")
        .with(
            Habit.RETURN,
            "a routine ends at its 'end'; a function gives its result by assigning to its own name")
        .with(Habit.BREAK, "a loop ends only when its condition says so: add a test to that")
        .with(Habit.PASS, "leave it out")
        .with(Habit.PRINT, "write a value with write(x)")
        .with(Habit.READ, "read a value with read(x)")
        .with(
            Habit.CONDITION_AND_BRACE,
            "write if a < b then begin ... end, or while a < b do begin ... end; braces make a comment")
        .with(
            Habit.CONDITION_AND_COLON,
            "write if a < b then begin ... end, or while a < b do begin ... end")
        .with(
            Habit.C_DECLARATION,
            "put the type after the name, as in '$2: integer'; variables go in the 'var' part, before 'begin'")
        .with(
            Habit.OTHER_DECLARATION, "declare '$2' with its type in the 'var' part, before 'begin'")
        .with(Habit.CONSTANT, "define a constant before the variables: const limit = 10;")
        .with(Habit.INTEGER_TYPE, "the type is called 'integer'")
        .with(Habit.REAL_TYPE, "the type is called 'real'")
        .with(Habit.BOOLEAN_TYPE, "the type is called 'Boolean'")
        .with(Habit.LENGTH, "an array has the bounds of its declaration: write the number")
        .with(Habit.POINT_WITHOUT_DIGIT, "write 5.0 or 0.5")
        .with(Habit.HEXADECIMAL, "write it in decimal")
        .with(Habit.CALL, "write just the name and its arguments")
        .with(Habit.THOUSANDS, "write only the digits")
        .with(Habit.C_ARRAY, "write array [1..10] of integer")
        .with(Habit.CAST, "a value keeps its type; remove the cast")
        .with(Habit.ARROW, "write ':=' to assign")
        .with(Habit.REMAINDER_ASSIGNMENT, "write the variable twice: $v := $v mod ...")
        .with(Habit.QUOTIENT_ASSIGNMENT, "to divide integers, write $v := $v div ...")
        .with(Habit.COMPOUND_ASSIGNMENT, "write the variable twice: $v := $v $2 ...")
        .with(Habit.INCREMENT, "write $v := $v + 1")
        .with(Habit.DECREMENT, "write $v := $v - 1")
        .with(Habit.DOUBLE_EQUALS, "write '=' to compare, or ':=' to assign")
        .with(Habit.NOT_EQUAL, "write '<>'")
        .with(Habit.REVERSED_COMPARISON, "write '$2='")
        .with(Habit.AND, "write 'and', with each comparison in parentheses: (a < b) and (c < d)")
        .with(Habit.OR, "write 'or', with each comparison in parentheses: (a < b) or (c < d)")
        .with(Habit.NOT, "write 'not', as in: not (a < b)")
        .with(Habit.REMAINDER, "write 'mod'")
        .with(Habit.DIV, "write 'div' to divide integers")
        .with(Habit.POWER, "there is no operator for a power: multiply, as in x * x")
        .with(Habit.SHIFT, "multiply or divide by a power of 2")
        .with(Habit.CONDITIONAL, "assign in the two branches of an 'if' statement");
  }
}
