package translab.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import translab.automata.grammar.Expansion;
import translab.automata.grammar.Expansion.Nonterminal;
import translab.automata.grammar.Expansion.Repetition;
import translab.automata.grammar.First;
import translab.automata.grammar.Grammar;
import translab.automata.grammar.PrefixSearch;
import translab.automata.grammar.Rule;
import translab.automata.grammar.ShortestInputs;
import translab.support.diagnostic.Diagnostic;
import translab.support.text.Text;

/** The messages for conflicts and left recursion, each with an example and the usual cure. */
final class Problems {
  private static final int MOST_TOKENS = 5;

  private final Grammar grammar;
  private final First first;
  private final ShortestInputs shortest;

  Problems(Grammar grammar, First first) {
    this.grammar = grammar;
    this.first = first;
    this.shortest = new ShortestInputs(grammar);
  }

  Diagnostic of(LeftRecursion cycle) {
    Rule rule = cycle.rule();
    Diagnostic message =
        Diagnostic.error(rule.span(), "rule " + Text.quote(rule.name()) + " is left-recursive")
            .label("it can call itself for ever without reading a token");
    String caller = rule.name();
    for (Nonterminal call : cycle.calls()) {
      message = message.note(call.span(), caller + " can start with " + call.rule());
      caller = call.rule();
    }
    BitSet starters = first.of(rule).tokens();
    Optional<String> example = example(rule, rule.body(), new BitSet(), starters);
    String cure = "use a loop: write  a = a x | y  as  a = y ( x )*";
    return example
        .map(message::note)
        .orElse(message)
        .help(cycle.calls().size() == 1 ? cure : "merge these rules into one, then " + cure);
  }

  static Diagnostic ofEmptyBody(Repetition loop) {
    return Diagnostic.error(loop.span(), "the inside of this loop or option can match no tokens")
        .help("make the inside read at least one token, or remove the outer brackets");
  }

  Diagnostic of(Conflict conflict) {
    Diagnostic message = heading(conflict);
    BitSet followers = conflict.other() == null ? conflict.tokens() : new BitSet();
    BitSet next = conflict.tokens();
    if (conflict.other() != null) {
      message = message.note(conflict.other().span(), "this is the later alternative");
      next = next.isEmpty() ? first.of(conflict.other()).tokens() : next;
    }
    Optional<String> example = example(conflict.rule(), conflict.place(), followers, next);
    return example.map(message::note).orElse(message).help(cure(conflict));
  }

  /** A conflict that JavaCC warns of, although no input has it: see {@link Follow#ofJavaccIn}. */
  Diagnostic ofImagined(Conflict conflict) {
    return heading(conflict)
        .note("no input has this conflict; a LOOKAHEAD makes JavaCC count too many followers")
        .help("put LOOKAHEAD(1) inside it to stop JavaCC's warning");
  }

  Diagnostic heading(Conflict conflict) {
    String rule = Text.quote(conflict.rule().name());
    return Diagnostic.error(
        conflict.place().span(), "conflict in rule " + rule + ": " + describe(conflict));
  }

  String describe(Conflict conflict) {
    String tokens = some(conflict.tokens());
    return switch (conflict.kind()) {
      case ALTERNATIVES -> "two alternatives can start with " + tokens;
      case REPETITION -> tokens + " can start this " + noun(conflict) + ", and can also follow it";
      case EARLY_EMPTY -> "this alternative can be empty, so the later ones are never tried";
      case LATE_EMPTY -> tokens + " can start this alternative, and can also follow an empty one";
    };
  }

  private String cure(Conflict conflict) {
    if (grammar.forcesCheck() && hasLookahead(conflict.place())) {
      return "a LOOKAHEAD decides this; it is listed because FORCE_LA_CHECK is set";
    }
    return switch (conflict.kind()) {
      case ALTERNATIVES ->
          "read the common start once: write  x y | x z  as  x ( y | z );"
              + " or give the first a LOOKAHEAD that tells them apart";
      case REPETITION, LATE_EMPTY ->
          "the parser enters it; if that is right, as for 'else', say so with LOOKAHEAD(1) inside"
              + " it; if not, read the common start once, or use a longer LOOKAHEAD";
      case EARLY_EMPTY -> "move it to the end, or write  [ x ]  for  {} | x";
    };
  }

  /** Whether the grammar gives a LOOKAHEAD for this alternative, loop or option. */
  static boolean hasLookahead(Expansion place) {
    return place instanceof Repetition loop ? loop.body().hasLookahead() : place.hasLookahead();
  }

  private static String noun(Conflict conflict) {
    return ((Repetition) conflict.place()).mayRepeat() ? "loop" : "option";
  }

  private String some(BitSet kinds) {
    List<String> names = new ArrayList<>(grammar.names(kinds));
    if (names.size() > MOST_TOKENS) {
      names.subList(MOST_TOKENS - 1, names.size()).clear();
      names.add((kinds.cardinality() - names.size()) + " other tokens");
    }
    return Text.either(names);
  }

  /** There is none if only a LOOKAHEAD's pattern, or a rule that never ends, leads there. */
  private Optional<String> example(Rule rule, Expansion place, BitSet followers, BitSet next) {
    for (Rule start : startRules(rule)) {
      var prefix = new PrefixSearch(grammar, first, shortest, place, followers).from(start);
      if (prefix.input().exists()) {
        BitSet tokens = followers.isEmpty() ? next : prefix.followers();
        String token = grammar.names(tokens).stream().findFirst().orElse("");
        String input = prefix.input().text() + " • " + token;
        return Optional.of("the shortest " + start.name() + " that gets here: " + input.strip());
      }
    }
    return Optional.empty();
  }

  /** JavaCC has no start symbol. We try the first rule, then those that no rule calls. */
  private List<Rule> startRules(Rule lastResort) {
    Set<String> called =
        grammar.ruleList().stream()
            .flatMap(rule -> rule.expansions().stream())
            .filter(Nonterminal.class::isInstance)
            .map(call -> ((Nonterminal) call).rule())
            .collect(Collectors.toSet());
    List<Rule> rules = new ArrayList<>(grammar.ruleList());
    rules.subList(1, rules.size()).removeIf(rule -> called.contains(rule.name()));
    rules.add(lastResort);
    return rules;
  }
}
