package translab.support.mini;

import translab.support.habit.Habit;
import translab.support.habit.Habits;

/** What to write in a mini language in place of a habit from another language. */
final class MiniHabits {
  private static final String COMMENTS = "write comments as (* ... *)";
  private static final String USE_A_VARIABLE = "use a variable, as in: int limit = 10;";
  private static final String NO_FUNCTIONS =
      "there are no functions: a program is a list of declarations and statements";
  private static final String LOOP =
      "write the loop as: while i < n do begin ... end (in miniloop and minitree)";
  private static final String CONTROL = "choose with 'if', and loop with 'while'";
  private static final String CONDITIONS =
      "write if a < b then begin ... end, or while a < b do begin ... end";
  private static final String ONE_TYPE = "the only type is 'int'";

  private MiniHabits() {}

  static Habits table() {
    return new Habits("this language")
        .with(Habit.IMPORT, "remove the line: there are no libraries")
        .with(Habit.DEFINE, USE_A_VARIABLE)
        .with(Habit.CONSTANT, USE_A_VARIABLE)
        .with(Habit.LINE_COMMENT, COMMENTS)
        .with(Habit.C_COMMENT, COMMENTS)
        .with(Habit.BRACE_COMMENT, COMMENTS)
        .with(Habit.FUNCTION, NO_FUNCTIONS)
        .with(Habit.C_FUNCTION, NO_FUNCTIONS)
        .with(Habit.CLASS, "every value is an integer")
        .with(
            Habit.FOR,
            "count with 'while' (in miniloop and minitree): i = 1; while i <= n do begin ...; i = i + 1 end;")
        .with(Habit.REPEAT, LOOP)
        .with(Habit.SWITCH, "write a chain of 'if ... then ... else if ...'")
        .with(Habit.ELSE_IF, "write 'else if'")
        .with(
            Habit.END_IF,
            "remove it: 'if' and 'while' take one statement, or several between 'begin' and 'end'")
        .with(Habit.TRY, CONTROL)
        .with(Habit.GOTO, CONTROL)
        .with(Habit.RETURN, "a program ends after its last statement; show a value with print(...)")
        .with(Habit.BREAK, "a loop ends only when its condition is 0")
        .with(Habit.PASS, "to do nothing, assign a variable to itself: x = x")
        .with(Habit.PRINT, "write print(x, \"\\n\")")
        .with(Habit.READ, "a program has no input: give the variable its value in the source")
        .with(Habit.CONDITION_AND_BRACE, CONDITIONS)
        .with(Habit.CONDITION_AND_COLON, CONDITIONS)
        .with(Habit.BRACES, "write 'begin' and 'end' (in miniloop and minitree)")
        .with(Habit.OTHER_DECLARATION, "declare it with 'int', as in: int $2 = 0;")
        .with(Habit.INTEGER_TYPE, ONE_TYPE)
        .with(Habit.REAL_TYPE, ONE_TYPE)
        .with(Habit.BOOLEAN_TYPE, ONE_TYPE)
        .with(Habit.TEXT_TYPE, ONE_TYPE)
        .with(Habit.TRUTH_VALUE, "write 1 for true and 0 for false")
        .with(Habit.NULL, "every value is an integer")
        .with(Habit.LIBRARY_FUNCTION, "there are no functions; a power is written a ** b")
        .with(Habit.LENGTH, "there are no functions and no arrays")
        .with(
            Habit.JOINED_STRING, "separate the items with commas, as in print(\"total: \", total)")
        .with(Habit.SINGLE_QUOTES, "a string takes double quotes, and can only be printed")
        .with(
            Habit.REAL_NUMBER,
            "all numbers are integers, so count in smaller units: 1250 cents for 12.50")
        .with(Habit.SUBSCRIPT, "use a separate variable for each value")
        .with(Habit.THOUSANDS, "write only the digits")
        .with(Habit.CAST, "every value is an integer")
        .with(
            Habit.FORMAT_STRING, "separate the items with commas, as in print(\"total: \", total)")
        .with(Habit.NAMED_ARGUMENT, "print adds no spaces and no line end: print them as strings")
        .with(Habit.DOUBLE_EQUALS, "write '==' to compare")
        .with(Habit.ARROW, "write '=' to assign")
        .with(
            Habit.REMAINDER_ASSIGNMENT,
            "to keep the remainder of $v / d, write $v = $v - $v / d * d")
        .with(Habit.COMPOUND_ASSIGNMENT, "write the variable twice: $v = $v $2 ...")
        .with(Habit.INCREMENT, "write $v = $v + 1")
        .with(Habit.DECREMENT, "write $v = $v - 1")
        .with(Habit.COLON_EQUALS, "write '=' to assign")
        .with(Habit.NOT_EQUAL, "write '!='")
        .with(Habit.REVERSED_COMPARISON, "write '$2='")
        .with(
            Habit.AND,
            "put one 'if' inside another (not in minicalc): if a > 0 then if b > 0 then ...")
        .with(
            Habit.OR,
            "test one after the other (not in minicalc): if a > 0 then ... else if b > 0 then ...")
        .with(Habit.NOT, "compare with 0, as in done == 0, or use the opposite comparison")
        .with(Habit.REMAINDER, "the remainder of a / b is a - a / b * b")
        .with(Habit.DIV, "write '/', which divides integers")
        .with(Habit.POWER, "write '**' for a power")
        .with(Habit.SHIFT, "multiply or divide by a power of 2")
        .with(Habit.CONDITIONAL, "assign in the two branches of an 'if' statement");
  }
}
