package translab.distribution;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import translab.support.cli.Help;
import translab.support.tool.Flag;
import translab.support.tool.Manual;

/** The part of each shell's completion script that differs by command: the arms of a case. */
record Completions(List<Manual> manuals) {
  private static final Pattern SOURCE = Pattern.compile("FILE\\[(\\.[^]]+)]");
  private static final Pattern FOLDER = Pattern.compile("FOLDER|DIR|DESTINATION");

  String bashCases() {
    return cases(words -> "subcommands=" + quote(words), Completions::bash);
  }

  String zshCases() {
    return cases(words -> "subcommands=(" + words + ")", Completions::zsh);
  }

  private String cases(Function<String, String> forMenu, Function<Manual, String> forCommand) {
    StringBuilder cases = new StringBuilder();
    menus().forEach((name, next) -> cases.append(arm(name, forMenu.apply(String.join(" ", next)))));
    manuals.forEach(manual -> cases.append(arm(manual.name(), forCommand.apply(manual))));
    return cases.toString();
  }

  private static String arm(String name, String action) {
    return "    " + quote(name) + ")\n      " + action + " ;;\n";
  }

  /** The words that can follow each unfinished name, such as "translab lab". */
  private Map<String, Set<String>> menus() {
    Map<String, Set<String>> menus = new LinkedHashMap<>();
    for (Manual manual : manuals) {
      List<String> words = List.of(manual.name().split(" ", -1));
      for (int i = 1; i < words.size(); i++) {
        String start = String.join(" ", words.subList(0, i));
        menus.computeIfAbsent(start, name -> new LinkedHashSet<>()).add(words.get(i));
      }
    }
    return menus;
  }

  private static String bash(Manual manual) {
    return String.join(
        "\n      ",
        "options=" + spellings(manual, flag -> true),
        "with_value=" + spellings(manual, flag -> flag.argument() != null),
        "with_path=" + spellings(manual, Completions::takesPath),
        "suffix=" + quote(suffix(manual).orElse("")),
        "folders=" + quote(suffix(manual).isPresent() || takesFolder(manual) ? "yes" : ""));
  }

  private static String spellings(Manual manual, Predicate<Flag> wanted) {
    return quote(
        Help.flags(manual).stream()
            .filter(wanted)
            .map(flag -> (flag.letter() == null ? "" : "-" + flag.letter() + " ") + longName(flag))
            .collect(joining(" ")));
  }

  private static String zsh(Manual manual) {
    List<String> specs = new ArrayList<>();
    for (Flag flag : Help.flags(manual)) {
      boolean valued = flag.argument() != null;
      String help = "[" + flag.help().replaceAll("[]\\[\\\\]", "\\\\$0") + "]";
      String value = valued ? ":" + flag.argument() + (takesPath(flag) ? ":_files" : ": ") : "";
      if (flag.letter() != null) {
        specs.add("-" + flag.letter() + (valued ? "+" : "") + help + value);
      }
      specs.add(longName(flag) + (valued ? "=" : "") + help + value);
    }
    String other = takesFolder(manual) ? "_files -/" : " ";
    specs.add("*:operand:" + suffix(manual).map(s -> "_files -g \"*" + s + "\"").orElse(other));
    return specs.stream().map(Completions::quote).collect(joining("\n        ", "specs=(", ")"));
  }

  private static String longName(Flag flag) {
    return "--" + flag.name();
  }

  private static Optional<String> suffix(Manual manual) {
    return SOURCE.matcher(manual.operands()).results().findFirst().map(found -> found.group(1));
  }

  private static boolean takesFolder(Manual manual) {
    return FOLDER.matcher(manual.operands()).find();
  }

  private static boolean takesPath(Flag flag) {
    return flag.argument() != null
        && (flag.argument().equals("FILE") || FOLDER.matcher(flag.argument()).matches());
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
