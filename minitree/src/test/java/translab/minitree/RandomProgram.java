package translab.minitree;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes mini programs that end, though they may divide by zero first. */
final class RandomProgram {
  private static final String[] VARIABLES = {"a", "b", "c", "ADD"};
  private static final String[] OPERATORS = {"+", "-", "*", "+", "-", "*", "+", "/"};
  private static final String[] RELATIONS = {"<", "<=", ">", ">=", "==", "!="};

  private final Random random;
  private final boolean loops;
  private final List<String> earlier = new ArrayList<>();

  RandomProgram(Random random, boolean loops) {
    this.random = random;
    this.loops = loops;
  }

  String generate() {
    StringBuilder program = new StringBuilder("int a = 3, b = -7, c, ADD = 2, i1, i2, i3;\n");
    for (int i = 0; i < 8; i++) {
      program.append(random.nextInt(20) == 0 ? "int b" : statement(3)).append(";\n");
    }
    return program.append("print(a, \" \", b, \" \", c, \" \", ADD);\n").toString();
  }

  private String statement(int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : loops ? 8 : 5)) {
      case 0, 1 -> pick(VARIABLES) + " = " + value();
      case 2 -> "print(" + value() + ", \"\\n\")";
      case 3 -> "if " + value() + " then " + statement(depth - 1);
      case 4 ->
          "if " + value() + " then " + statement(depth - 1) + "\nelse " + statement(depth - 1);
      case 5 -> "begin " + statement(depth - 1) + ";\n" + statement(depth - 1) + " end";
      case 6 -> "while 1 - 1 do " + statement(depth - 1);
      default ->
          "begin I = 4; while I do begin I = I - 1;\n".replace("I", "i" + depth)
              + statement(depth - 1)
              + " end end";
    };
  }

  private String value() {
    return random.nextInt(3) == 0 ? sum(2) + " " + pick(RELATIONS) + " " + sum(1) : sum(3);
  }

  private String sum(int depth) {
    String sum =
        switch (random.nextInt(depth == 0 ? 2 : 9)) {
          case 0 -> pick(VARIABLES);
          case 1 ->
              String.valueOf(
                  loops && random.nextInt(10) == 0 ? random.nextInt(32768) : random.nextInt(9));
          case 2 -> "(-" + sum(depth - 1) + ")";
          case 3 -> "(" + sum(depth - 1) + " ** (" + (random.nextInt(5) - 1) + "))";
          case 4 ->
              earlier.isEmpty()
                  ? "1"
                  : earlier.get(Math.max(0, earlier.size() - 1 - random.nextInt(6)));
          default -> "(" + sum(depth - 1) + " " + pick(OPERATORS) + " " + sum(depth - 1) + ")";
        };
    if (sum.startsWith("(") && sum.length() < 60) {
      earlier.add(sum);
    }
    return sum;
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
