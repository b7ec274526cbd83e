package translab.prettyc.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the macros that may turn their arguments into strings, with their spaces: those that use
 * the {@code #} operator, and those that call such a macro.
 */
public final class StringifyingMacros {
  private static final List<String> OPERATORS = List.of("#", "%:");

  /** For each word, the macros that could pass their arguments to it. */
  private final Map<String, List<String>> users = new HashMap<>();

  private final List<StringifyingMacros> headers = new ArrayList<>();

  void addHeaders(List<StringifyingMacros> included) {
    headers.addAll(included);
  }

  void add(Directive directive) {
    if (!directive.definesMacro()) {
      return;
    }
    List<String> body = directive.body();
    // A macro without parameters can only supply a name for the arguments that follow it.
    for (String word : directive.hasParameters() ? body : List.of(body.get(body.size() - 1))) {
      if (OPERATORS.contains(word) || TokenJoining.isLetter(word.charAt(0))) {
        users.computeIfAbsent(word, unused -> new ArrayList<>(2)).add(directive.macroName());
      }
    }
  }

  public Set<String> names() {
    Set<String> found = new HashSet<>();
    Deque<String> work = new ArrayDeque<>(OPERATORS);
    while (!work.isEmpty()) {
      for (String macro : usersOf(work.remove())) {
        if (found.add(macro)) {
          work.add(macro);
        }
      }
    }
    return found;
  }

  private List<String> usersOf(String word) {
    List<String> all = new ArrayList<>(users.getOrDefault(word, List.of()));
    for (StringifyingMacros header : headers) {
      all.addAll(header.users.getOrDefault(word, List.of()));
    }
    return all;
  }
}
