package translab.triangle.syntax;

import translab.support.habit.Habit;
import translab.support.habit.Habits;

/** What to write in Triangle in place of a habit from another language. */
public final class TriangleHabits {
  private static final String COMMENTS = "a comment runs from '!' to the end of the line";
  private static final String ROUTINES =
      "write proc show(n: Integer) ~ COMMAND, or func twice(n: Integer): Integer ~ EXPRESSION";
  private static final String LOOP = "write the loop with 'while'";
  private static final String CONTROL = "choose with 'if', and loop with 'while'";
  private static final String CONDITIONS =
      "write if a < b then begin ... end else ..., or while a < b do begin ... end";

  private TriangleHabits() {}

  public static Habits table() {
    return new Habits("Triangle")
        .withStandardNames("putint", "getint", "integer", "boolean", "char")
        .with(Habit.IMPORT, "remove the line: there are no libraries")
        .with(Habit.DEFINE, "declare a constant after 'let': const limit ~ 10")
        .with(Habit.LINE_COMMENT, COMMENTS)
        .with(Habit.C_COMMENT, COMMENTS)
        .with(Habit.PASCAL_COMMENT, COMMENTS)
        .with(Habit.BRACE_COMMENT, COMMENTS)
        .with(Habit.FUNCTION, ROUTINES)
        .with(Habit.C_FUNCTION, ROUTINES)
        .with(Habit.CLASS, "declare a record type: type Point ~ record x: Integer, y: Integer end")
        .with(Habit.FOR, "count with 'while': i := 0; while i < n do begin ...; i := i + 1 end")
        .with(Habit.REPEAT, LOOP)
        .with(Habit.SWITCH, "write a chain of 'if ... then ... else if ...'")
        .with(Habit.ELSE_IF, "write 'else if'")
        .with(
            Habit.END_IF,
            "'if' and 'while' take one command, or several between 'begin' and a plain 'end'")
        .with(Habit.TRY, CONTROL)
        .with(Habit.GOTO, CONTROL)
        .with(
            Habit.RETURN,
            "the body of a 'func' is an expression, and its value is the result; a 'proc' ends after its last command")
        .with(
            Habit.BREAK,
            "a loop ends only when its condition is false, and a program after its last command")
        .with(Habit.PASS, "leave it out: a command may be empty")
        .with(Habit.PRINT, "write with putint(n), put('a') and puteol()")
        .with(Habit.READ, "read with getint(var n), get(var c) and geteol()")
        .with(Habit.CONDITION_AND_BRACE, CONDITIONS)
        .with(Habit.CONDITION_AND_COLON, CONDITIONS)
        .with(Habit.BRACES, "write 'begin' and 'end'; braces make a record value")
        .with(
            Habit.C_DECLARATION,
            "put the type last, as in 'var $2: Integer', between 'let' and 'in'; a parameter is '$2: Integer'")
        .with(Habit.CONSTANT, "declare a constant after 'let': const limit ~ 10")
        .with(Habit.INTEGER_TYPE, "the type is called 'Integer'")
        .with(Habit.REAL_TYPE, "there are no real numbers, only 'Integer'")
        .with(Habit.BOOLEAN_TYPE, "the type is called 'Boolean'")
        .with(Habit.TEXT_TYPE, "a character is a 'Char'; for a string, use an array of Char")
        .with(Habit.NULL, "there are no pointers, and no value that means 'nothing'")
        .with(Habit.LIBRARY_FUNCTION, "it is not a standard function: declare it with 'func'")
        .with(Habit.LENGTH, "the length of an array is the number in its type")
        .with(Habit.REAL_NUMBER, "all numbers are integers")
        .with(Habit.HEXADECIMAL, "write it in decimal")
        .with(Habit.CALL, "write just the name and its arguments")
        .with(Habit.THOUSANDS, "write only the digits")
        .with(Habit.C_ARRAY, "write array 10 of Integer")
        .with(Habit.CAST, "ord and chr convert between Char and Integer")
        .with(Habit.ARROW, "write ':=' to assign")
        .with(Habit.REMAINDER_ASSIGNMENT, "write the variable twice: $v := $v // ...")
        .with(Habit.COMPOUND_ASSIGNMENT, "write the variable twice: $v := $v $2 ...")
        .with(Habit.INCREMENT, "write $v := $v + 1")
        .with(Habit.DECREMENT, "write $v := $v - 1")
        .with(Habit.DOUBLE_EQUALS, "write '=' to compare, or ':=' to assign")
        .with(Habit.NOT_EQUAL, "write '\\='")
        .with(Habit.REVERSED_COMPARISON, "write '$2='")
        .with(Habit.AND, "write '/\\', with each comparison in parentheses: (a < b) /\\ (c < d)")
        .with(Habit.OR, "write '\\/', with each comparison in parentheses: (a < b) \\/ (c < d)")
        .with(Habit.NOT, "write '\\', as in: \\ (a < b)")
        .with(Habit.REMAINDER, "write '//'")
        .with(Habit.DIV, "write '/'")
        .with(Habit.POWER, "there is no operator for a power: multiply, as in x * x")
        .with(Habit.SHIFT, "multiply or divide by a power of 2")
        .with(Habit.CONDITIONAL, "write the expression if a then b else c");
  }
}
