package translab.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Valid Triangle programs that read nothing and run to their end. Every Integer stays within
 * -99..99, every subscript within its array, and every variable is set before it is used.
 */
final class RandomProgram {
  /** An array has a length and one part; a record has its parts as fields f0, f1 and so on. */
  private record Sort(String name, int length, List<Sort> parts) {}

  private record Value(String text, Sort sort, boolean variable) {}

  /** A procedure has no result. The cost is roughly how many calls and commands a call runs. */
  private record Routine(String name, List<Formal> formals, Sort result, int cost) {}

  /** The keyword is "", "var", or "func" for a function from Integer to the sort. */
  private record Formal(String keyword, Sort sort) {}

  private static final Sort INTEGER = new Sort("Integer", 0, List.of());
  private static final Sort BOOLEAN = new Sort("Boolean", 0, List.of());
  private static final Sort CHAR = new Sort("Char", 0, List.of());
  private static final int DEAREST_CALL = 60;

  private final Random random;
  private final List<Sort> sorts = new ArrayList<>(List.of(INTEGER, BOOLEAN, CHAR));
  private final List<Value> values = new ArrayList<>();
  private final List<Routine> routines = new ArrayList<>();
  private int names;
  private int cost;

  private RandomProgram(Random random) {
    this.random = random;
  }

  static String generate(Random random) {
    return new RandomProgram(random).program();
  }

  private String program() {
    Sort row = array("Row", 1 + random.nextInt(4), INTEGER);
    array("Grid", 1 + random.nextInt(3), row);
    array("Points", 2, record("Point", CHAR, INTEGER, row));
    if (random.nextInt(3) == 0) {
      Sort big = array("Big", oneOf(List.of(255, 256, 300, 510, 511)), INTEGER);
      record("Tagged", BOOLEAN, big);
    }
    List<String> declarations = new ArrayList<>();
    List<String> commands = new ArrayList<>();
    for (Sort sort : sorts) {
      if (!sort.parts().isEmpty()) {
        declarations.add("type " + sort.name() + " ~ " + denoter(sort));
      }
      String name = declare(sort, true);
      declarations.add("var " + name + ": " + sort.name());
      commands.add(fill(name, sort, "7"));
    }
    commands.add(nest(random.nextInt(3) == 0 ? 6 + random.nextInt(5) : 1));
    values.forEach(value -> commands.add(show(value.text(), value.sort())));
    return "let " + String.join(";\n", declarations) + "\nin " + sequence(commands) + "\n";
  }

  private Sort array(String name, int length, Sort element) {
    sorts.add(new Sort(name, length, List.of(element)));
    return sorts.get(sorts.size() - 1);
  }

  private Sort record(String name, Sort... fields) {
    sorts.add(new Sort(name, 0, List.of(fields)));
    return sorts.get(sorts.size() - 1);
  }

  private static String denoter(Sort sort) {
    if (sort.length() > 0) {
      return "array " + sort.length() + " of " + sort.parts().get(0).name();
    }
    List<String> fields = new ArrayList<>();
    sort.parts().forEach(part -> fields.add("f" + fields.size() + ": " + part.name()));
    return "record " + String.join(", ", fields) + " end";
  }

  // Commands

  /** Procedures inside procedures, so that the innermost code reaches far out. */
  private String nest(int levels) {
    if (levels == 0) {
      return sequence(List.of(block(3), block(3), block(2)));
    }
    return block(
        () -> {
          String name = "p" + names++;
          return "let proc " + name + "() ~\n" + nest(levels - 1) + "\nin " + name + "()";
        });
  }

  private String command(int depth) {
    cost++;
    Sort sort = oneOf(sorts);
    return switch (random.nextInt(depth == 0 ? 4 : 8)) {
      case 0, 1 -> vname(sort, true, 2) + " := " + expression(sort, 3);
      case 2 -> call(null, 2, () -> "put(" + expression(CHAR, 2) + ")");
      case 3 -> "putint(" + expression(INTEGER, 3) + ")";
      case 4 ->
          "if %s then %s else %s"
              .formatted(expression(BOOLEAN, 2), commands(depth), commands(depth));
      case 5 -> repeat(depth);
      case 6 -> call(null, 2, () -> "puteol()");
      default -> block(depth);
    };
  }

  private String commands(int depth) {
    return sequence(List.of(command(depth - 1), command(depth - 1), command(0)));
  }

  private String repeat(int depth) {
    int before = cost;
    int times = 1 + random.nextInt(4);
    String loop =
        scoped(
            () -> {
              String counter = declare(INTEGER, false);
              return loop(counter, times, commands(depth));
            });
    cost += (times - 1) * (cost - before);
    return loop;
  }

  private static String loop(String counter, int times, String body) {
    return "let var # : Integer in begin # := 0; while # < %d do begin %s; # := # + 1 end end"
        .replace("#", counter)
        .formatted(times, body);
  }

  private String block(int depth) {
    return block(() -> commands(depth));
  }

  private String block(Supplier<String> body) {
    return scoped(
        () -> {
          String declarations = declaration(2) + ";\n" + declaration(2);
          Sort sort = oneOf(sorts);
          String value = expression(sort, 1);
          String name = declare(sort, true);
          return "let %s;\nvar %s: %s\nin begin %s := %s;\n%s end"
              .formatted(declarations, name, sort.name(), name, value, body.get());
        });
  }

  private String fill(String name, Sort sort, String seed) {
    if (sort.parts().isEmpty()) {
      return name + " := " + (sort.equals(INTEGER) ? "(" + seed + ") // 97" : literal(sort));
    }
    String index = "i" + names++;
    if (sort.length() > 0) {
      String element =
          fill(name + "[" + index + "]", sort.parts().get(0), seed + " + 13 + " + index);
      return loop(index, sort.length(), element);
    }
    List<String> fields = new ArrayList<>();
    sort.parts().forEach(part -> fields.add(fill(name + ".f" + fields.size(), part, seed)));
    return sequence(fields);
  }

  private String show(String name, Sort sort) {
    if (sort.parts().isEmpty()) {
      return switch (sort.name()) {
        case "Integer" -> "putint(" + name + ")";
        case "Char" -> "put(" + name + ")";
        default -> "put(if " + name + " then 'T' else 'F')";
      };
    }
    String index = "i" + names++;
    if (sort.length() > 0) {
      return loop(index, sort.length(), show(name + "[" + index + "]", sort.parts().get(0)));
    }
    List<String> fields = new ArrayList<>();
    sort.parts().forEach(part -> fields.add(show(name + ".f" + fields.size(), part)));
    return sequence(fields);
  }

  private static String sequence(List<String> commands) {
    return "begin " + String.join(";\n", commands) + " end";
  }

  // Declarations

  private String declaration(int depth) {
    Sort sort = oneOf(sorts);
    return switch (random.nextInt(depth == 0 ? 1 : 5)) {
      case 0 -> {
        String value = expression(sort, depth);
        yield "const " + declare(sort, false) + " ~ " + value;
      }
      case 1 -> routine(List.of(new Formal("", INTEGER)), sort, depth);
      case 2 -> routine(formals(), sort, depth);
      case 3 -> routine(formals(), null, depth);
      default -> recursion(sort, depth);
    };
  }

  private List<Formal> formals() {
    List<Formal> formals = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      formals.add(new Formal(oneOf(List.of("", "", "var", "func")), oneOf(sorts)));
    }
    return formals;
  }

  private String routine(List<Formal> formals, Sort result, int depth) {
    String name = "r" + names++;
    int before = cost;
    String rest =
        scoped(
            () -> {
              String list = String.join(", ", formals.stream().map(this::formal).toList());
              return result == null
                  ? "(" + list + ") ~ " + commands(1)
                  : "(" + list + "): " + result.name() + " ~ " + expression(result, depth);
            });
    routines.add(new Routine(name, formals, result, 1 + cost - before));
    cost = before;
    return (result == null ? "proc " : "func ") + name + rest;
  }

  /** A function that counts its argument down to 0 in steps of 40. */
  private String recursion(Sort result, int depth) {
    String name = "r" + names++;
    int before = cost;
    String rest =
        scoped(
            () ->
                "(#: Integer): %s ~ if # <= 0 then %s else %s(# - 40)"
                    .replace("#", declare(INTEGER, false))
                    .formatted(result.name(), expression(result, depth), name));
    routines.add(new Routine(name, List.of(new Formal("", INTEGER)), result, 4 + cost - before));
    cost = before;
    return "func " + name + rest;
  }

  private String formal(Formal formal) {
    if (formal.keyword().equals("func")) {
      String name = "r" + names++;
      routines.add(new Routine(name, List.of(new Formal("", INTEGER)), formal.sort(), 10));
      return "func " + name + "(x: Integer): " + formal.sort().name();
    }
    String name = declare(formal.sort(), formal.keyword().equals("var"));
    return formal.keyword() + " " + name + ": " + formal.sort().name();
  }

  private String declare(Sort sort, boolean variable) {
    values.add(new Value("v" + names++, sort, variable));
    return values.get(values.size() - 1).text();
  }

  private String scoped(Supplier<String> phrase) {
    int outerValues = values.size();
    int outerRoutines = routines.size();
    String text = phrase.get();
    values.subList(outerValues, values.size()).clear();
    routines.subList(outerRoutines, routines.size()).clear();
    return text;
  }

  // Expressions

  private String expression(Sort sort, int depth) {
    if (depth == 0) {
      return sort.parts().isEmpty() && random.nextBoolean() ? literal(sort) : vname(sort, false, 0);
    }
    int less = depth - 1;
    return switch (random.nextInt(7)) {
      case 0 -> vname(sort, false, depth);
      case 1 ->
          "(if %s then %s else %s)"
              .formatted(expression(BOOLEAN, less), expression(sort, less), expression(sort, less));
      case 2 -> scoped(() -> "(let " + declaration(less) + " in " + expression(sort, less) + ")");
      case 3, 4 -> call(sort, less, () -> operation(sort, less));
      default -> operation(sort, less);
    };
  }

  private String operation(Sort sort, int depth) {
    return switch (sort.name()) {
      case "Integer" ->
          random.nextInt(5) == 0
              ? "(ord(" + expression(CHAR, depth) + ") / 2)"
              : "(" + binary(INTEGER, oneOf(List.of("+", "-", "*")), depth) + " // 100)";
      case "Boolean" ->
          switch (random.nextInt(4)) {
            case 0 -> binary(INTEGER, oneOf(List.of("<", "<=", ">", ">=")), depth);
            case 1 -> binary(oneOf(sorts), oneOf(List.of("=", "\\=")), depth);
            case 2 -> binary(BOOLEAN, oneOf(List.of("/\\", "\\/")), depth);
            default -> "(\\" + expression(BOOLEAN, depth) + ")";
          };
      case "Char" -> "chr(97 + " + below(26, depth) + ")";
      default -> sort.length() > 4 ? vname(sort, false, depth) : aggregate(sort, depth);
    };
  }

  private String binary(Sort sort, String operator, int depth) {
    return "(" + expression(sort, depth) + " " + operator + " " + expression(sort, depth) + ")";
  }

  private String aggregate(Sort sort, int depth) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < sort.length(); i++) {
      parts.add(expression(sort.parts().get(0), depth));
    }
    if (sort.length() > 0) {
      return "[" + String.join(", ", parts) + "]";
    }
    sort.parts().forEach(part -> parts.add("f" + parts.size() + " ~ " + expression(part, depth)));
    return "{" + String.join(", ", parts) + "}";
  }

  private String literal(Sort sort) {
    return switch (sort.name()) {
      case "Integer" -> String.valueOf(random.nextInt(100));
      case "Char" -> "'" + (char) ('A' + random.nextInt(26)) + "'";
      default -> String.valueOf(random.nextBoolean());
    };
  }

  /** An expression in 0..limit-1. */
  private String below(int limit, int depth) {
    return "(((" + expression(INTEGER, depth) + " + 99) * 7) // " + limit + ")";
  }

  private String vname(Sort wanted, boolean variable, int depth) {
    Value base =
        oneOf(
            values.stream()
                .filter(v -> (v.variable() || !variable) && contains(v.sort(), wanted))
                .toList());
    StringBuilder text = new StringBuilder(base.text());
    for (Sort sort = base.sort(); !sort.equals(wanted); ) {
      Sort part = oneOf(sort.parts().stream().filter(p -> contains(p, wanted)).toList());
      if (sort.length() == 0) {
        text.append(".f").append(sort.parts().indexOf(part));
      } else if (depth == 0 || random.nextInt(4) == 0) {
        text.append('[').append(random.nextInt(sort.length())).append(']');
      } else {
        text.append('[').append(below(sort.length(), depth - 1)).append(']');
      }
      sort = part;
    }
    return text.toString();
  }

  private static boolean contains(Sort whole, Sort part) {
    return whole.equals(part) || whole.parts().stream().anyMatch(p -> contains(p, part));
  }

  private String call(Sort result, int depth, Supplier<String> otherwise) {
    List<Routine> callable =
        routines.stream()
            .filter(r -> Objects.equals(r.result(), result) && r.cost() <= DEAREST_CALL)
            .filter(r -> r.formals().stream().allMatch(this::canPass))
            .toList();
    if (callable.isEmpty()) {
      return otherwise.get();
    }
    Routine routine = oneOf(callable);
    cost += routine.cost();
    List<String> actuals = routine.formals().stream().map(f -> actual(f, depth)).toList();
    return routine.name() + "(" + String.join(", ", actuals) + ")";
  }

  private String actual(Formal formal, int depth) {
    return switch (formal.keyword()) {
      case "var" -> "var " + vname(formal.sort(), true, depth);
      case "func" -> "func " + oneOf(functionsTo(formal.sort())).name();
      default -> expression(formal.sort(), depth);
    };
  }

  private boolean canPass(Formal formal) {
    return !formal.keyword().equals("func") || !functionsTo(formal.sort()).isEmpty();
  }

  private List<Routine> functionsTo(Sort result) {
    return routines.stream()
        .filter(r -> result.equals(r.result()) && r.cost() <= 10)
        .filter(r -> r.formals().equals(List.of(new Formal("", INTEGER))))
        .toList();
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
