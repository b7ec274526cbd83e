package translab.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import translab.automata.grammar.Expansion;
import translab.automata.grammar.First;
import translab.automata.grammar.Follow;
import translab.automata.grammar.Grammar;
import translab.automata.grammar.Rule;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Diagnostics;
import translab.support.text.Text;

/** All that is known about a grammar that JavaCC can read. */
final class Report {
  final Grammar grammar;
  final First first;
  final Follow follow;
  final List<Diagnostic> problems = new ArrayList<>();

  /** The places that are not LL(1), and that JavaCC does not warn of. */
  final List<String> remarks = new ArrayList<>();

  private final First unguarded;

  /** Left recursion causes conflicts, so those are looked for only when there is none. */
  Report(Grammar grammar) {
    this.grammar = grammar;
    this.first = First.in(grammar);
    this.unguarded = First.unguardedIn(grammar);
    this.follow = Follow.in(grammar, first);
    Problems wording = new Problems(grammar, first);
    for (Rule rule : grammar.ruleList()) {
      for (Expansion part : rule.expansions()) {
        if (part instanceof Expansion.Repetition loop && first.of(loop.body()).isNullable()) {
          problems.add(Problems.ofEmptyBody(loop));
        }
      }
    }
    int emptyBodies = problems.size();
    LeftRecursion.in(grammar, first).forEach(cycle -> problems.add(wording.of(cycle)));
    if (problems.size() == emptyBodies) {
      List<Conflict> unresolved = Conflicts.unresolved(grammar, first);
      List<Conflict> all = Conflicts.all(grammar, first, follow);
      Set<Expansion> real = Conflict.placesOf(all);
      Set<Expansion> warnedOf = Conflict.placesOf(unresolved);
      for (Conflict conflict : unresolved) {
        boolean isShown = problems.size() < Diagnostics.LIMIT;
        problems.add(
            !isShown
                ? wording.heading(conflict)
                : real.contains(conflict.place())
                    ? wording.of(conflict)
                    : wording.ofImagined(conflict));
      }
      all.stream()
          .filter(conflict -> !warnedOf.contains(conflict.place()))
          .forEach(conflict -> remarks.add(remark(conflict, wording)));
    }
  }

  private String remark(Conflict conflict, Problems wording) {
    boolean isDecided =
        Problems.hasLookahead(conflict.place())
            || grammar.lookahead() > 1
            || !unguarded.of(conflict.place()).tokens().intersects(conflict.tokens());
    return "line %d, in %s: %s; %s"
        .formatted(
            conflict.place().span().line(),
            conflict.rule().name(),
            wording.describe(conflict),
            isDecided ? "a LOOKAHEAD decides" : "the parser takes this one");
  }

  String verdict() {
    String rules = Text.count(grammar.rules().size(), "rule") + ". ";
    if (!problems.isEmpty()) {
      return rules + "The grammar is not LL(1): " + Text.count(problems.size(), "problem") + ".";
    }
    return remarks.isEmpty()
        ? rules + "The grammar is LL(1)."
        : rules + "The grammar is not LL(1), but JavaCC has no warning about it.";
  }

  String set(BitSet kinds) {
    return kinds.isEmpty() ? "(empty)" : String.join(" ", grammar.names(kinds));
  }

  String text() {
    StringBuilder text = new StringBuilder();
    grammar.ruleList().forEach(rule -> text.append(new Ebnf(grammar).of(rule)).append('\n'));
    for (Rule rule : grammar.ruleList()) {
      text.append('\n').append(rule.name());
      text.append(first.of(rule).isNullable() ? " (nullable)\n" : "\n");
      text.append("  FIRST   ").append(firstOf(rule)).append('\n');
      text.append("  FOLLOW  ").append(set(follow.of(rule))).append('\n');
    }
    text.append('\n').append(verdict()).append('\n');
    remarks.forEach(remark -> text.append("  ").append(remark).append('\n'));
    return text.toString();
  }

  String firstOf(Rule rule) {
    return rule.isCode() ? "(not known)" : set(first.of(rule).tokens());
  }
}
