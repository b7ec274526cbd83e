package translab.minilax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;

/**
 * Writes valid programs that read nothing and always end, some of them in a range error or an
 * overflow. They have nested and recursive procedures, hidden names, use before declaration, both
 * kinds of parameter, and arrays of arrays.
 *
 * <p>Every loop round and every call burns the global {@code fuel}, which nothing else touches.
 */
final class RandomProgram {
  private static final List<String> SIMPLE = List.of("INTEGER", "REAL", "BOOLEAN");
  private static final int FUEL = 150;

  /** A type is a simple one and, outermost first, the lower bounds of dimensions of length 3. */
  private record Variable(String name, String base, List<Integer> lowers, boolean isVar) {
    String declaration() {
      StringBuilder text = new StringBuilder((isVar ? "VAR " : "") + name + ": ");
      lowers.forEach(lower -> text.append("ARRAY [" + lower + ".." + (lower + 2) + "] OF "));
      return text + base;
    }
  }

  private record Procedure(String name, List<Variable> formals) {}

  private final Random random;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final List<Procedure> procedures = new ArrayList<>();
  private final int level;

  private RandomProgram(Random random, RandomProgram outer) {
    this.random = random;
    this.level = outer == null ? 1 : outer.level + 1;
    if (outer != null) {
      variables.putAll(outer.variables);
      procedures.addAll(outer.procedures);
    }
  }

  static String generate(Random random) {
    return "PROGRAM random;\n" + new RandomProgram(random, null).block("p", List.of()) + ".\n";
  }

  private String block(String name, List<Variable> formals) {
    List<Variable> locals = locals();
    formals.forEach(formal -> variables.put(formal.name(), formal));
    locals.forEach(local -> variables.put(local.name(), local));
    List<Procedure> inner = new ArrayList<>();
    for (int i = level == 1 ? 2 : random.nextInt(5 - level); i > 0; i--) {
      inner.add(new Procedure(name + i, formals()));
    }
    procedures.addAll(inner);

    List<String> declarations = new ArrayList<>();
    locals.forEach(local -> declarations.add(local.declaration()));
    declarations.add(level == 1 ? "fuel: INTEGER; round: INTEGER" : "round: INTEGER");
    inner.forEach(p -> declarations.add(random.nextInt(declarations.size() + 1), procedure(p)));
    return "DECLARE\n"
        + String.join(";\n", declarations)
        + "\nBEGIN\n"
        + statements(2, level == 1 ? 8 : 3)
        + "\nEND";
  }

  /** The main program has a matrix of each simple type, so there is always a variable to choose. */
  private List<Variable> locals() {
    List<Variable> locals = new ArrayList<>();
    for (String base : SIMPLE) {
      if (level == 1) {
        locals.add(new Variable("m" + base, base, List.of(random.nextInt(2), 1), false));
      }
    }
    for (String name : List.of("a", "b", "c", "d", "e")) {
      if (random.nextBoolean()) {
        List<Integer> lowers = random.nextInt(4) == 0 ? List.of(random.nextInt(2)) : List.of();
        locals.add(new Variable(name, pick(SIMPLE), lowers, false));
      }
    }
    return locals;
  }

  private List<Variable> formals() {
    List<Variable> formals = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      boolean isVar = random.nextBoolean();
      List<Integer> lowers = isVar && random.nextInt(3) == 0 ? List.of(1) : List.of();
      formals.add(new Variable("f" + i, pick(SIMPLE), lowers, isVar));
    }
    return formals;
  }

  private String procedure(Procedure procedure) {
    List<String> formals = procedure.formals().stream().map(Variable::declaration).toList();
    return "PROCEDURE "
        + procedure.name()
        + parenthesised(formals, "; ")
        + ";\n"
        + new RandomProgram(random, this).block(procedure.name(), procedure.formals());
  }

  private String statements(int depth, int count) {
    List<String> statements = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      statements.add(statement(depth));
    }
    return String.join(";\n", statements);
  }

  private String statement(int depth) {
    String base = pick(SIMPLE);
    return switch (random.nextInt(depth == 0 ? 6 : 9)) {
      case 0, 1, 2 -> place(base, List.of()) + " := " + valueFor(base);
      case 3 -> "WRITE (" + expression(base, 2) + ")";
      case 4, 5 -> fuelled(call(pick(procedures)), "WRITE (round)");
      case 6 ->
          "IF %s THEN\n%s\nELSE\n%s\nEND"
              .formatted(
                  expression("BOOLEAN", 2), statements(depth - 1, 2), statements(depth - 1, 1));
      default ->
          "round := 0;\nWHILE round < %d DO\n%s;\nround := round + 1\nEND"
              .formatted(random.nextInt(6), fuelled(statements(depth - 1, 3), "round := 9"));
    };
  }

  private static String fuelled(String statements, String otherwise) {
    return "IF fuel < %d THEN fuel := fuel + 1;\n%s\nELSE %s END"
        .formatted(FUEL, statements, otherwise);
  }

  private String call(Procedure callee) {
    List<String> arguments = new ArrayList<>();
    for (Variable formal : callee.formals()) {
      arguments.add(
          formal.isVar() ? place(formal.base(), formal.lowers()) : valueFor(formal.base()));
    }
    return callee.name() + parenthesised(arguments, ", ");
  }

  private String valueFor(String base) {
    return expression(base.equals("REAL") && random.nextInt(3) == 0 ? "INTEGER" : base, 2);
  }

  private String expression(String base, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return random.nextBoolean() ? place(base, List.of()) : constant(base);
    }
    if (!base.equals("BOOLEAN")) {
      String operator = random.nextInt(3) == 0 ? " * " : " + ";
      return "(" + expression(base, depth - 1) + operator + expression(base, depth - 1) + ")";
    }
    String compared = pick(SIMPLE);
    return random.nextInt(4) == 0
        ? "NOT " + expression(base, depth - 1)
        : "(" + expression(compared, depth - 1) + " < " + expression(compared, depth - 1) + ")";
  }

  private String constant(String base) {
    return switch (base) {
      case "INTEGER" -> String.valueOf(random.nextInt(random.nextInt(30) == 0 ? 200_000 : 5));
      case "REAL" -> random.nextInt(3) + "." + random.nextInt(1000) + pick(List.of("", "E-1"));
      default -> random.nextBoolean() ? "TRUE" : "FALSE";
    };
  }

  /** A variable of the wanted type, or a part of a larger one. */
  private String place(String base, List<Integer> lowers) {
    Predicate<Variable> contains =
        v -> {
          int extra = v.lowers().size() - lowers.size();
          return v.base().equals(base)
              && extra >= 0
              && v.lowers().subList(extra, v.lowers().size()).equals(lowers);
        };
    Variable variable = pick(variables.values().stream().filter(contains).toList());
    StringBuilder place = new StringBuilder(variable.name());
    for (int lower : variable.lowers().subList(0, variable.lowers().size() - lowers.size())) {
      place.append(" [");
      place.append(random.nextInt(150) == 0 ? "round" : lower + random.nextInt(3)).append("]");
    }
    return place.toString();
  }

  private static String parenthesised(List<String> items, String separator) {
    return items.isEmpty() ? "" : " (" + String.join(separator, items) + ")";
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
