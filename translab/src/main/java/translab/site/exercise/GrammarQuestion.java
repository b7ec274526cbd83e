package translab.site.exercise;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Production;
import translab.automata.grammar.Rejected;
import translab.automata.grammar.Sets;
import translab.automata.parser.LlTable;
import translab.automata.parser.LrTable;
import translab.automata.parser.Method;
import translab.automata.read.BnfReader;
import translab.automata.show.Lesson;
import translab.automata.show.ParserLesson;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.SourceText;

/** Questions on a small recursive grammar, with a sentence to parse. */
record GrammarQuestion(String text, Bnf grammar, Sets sets, List<String> sentence) {
  /** It is dull unless two rules can be empty, and one symbol's FIRST is found through another. */
  static Optional<Question> topDown(Random random) {
    return make("SABC", 2, 6, 8, random)
        .filter(it -> it.grammar.productions.stream().anyMatch(it::startsWithNullable))
        .filter(it -> new LlTable(it.grammar, it.sets).conflicts().isEmpty())
        .map(
            it ->
                it.question(
                    Method.LL1,
                    "(a) Say which nonterminals are nullable, and give their FIRST and FOLLOW sets.",
                    "(b) Make the LL(1) table. How does it show that the grammar is LL(1)?",
                    "(c) Show the moves of the predictive parser, with stack, input and action, on: "));
  }

  /** It is dull unless LR(0) has a conflict that FOLLOW removes. */
  static Optional<Question> bottomUp(Random random) {
    return make("SAB", 0, 5, 6, random)
        .filter(it -> !new LrTable(Method.LR0, it.grammar, it.sets).conflicts().isEmpty())
        .filter(GrammarQuestion::hasSmallSlrTable)
        .map(
            it ->
                it.question(
                    Method.SLR,
                    "(a) Augment the grammar, and make its LR(0) automaton. Give the items of each state.",
                    "(b) Give the FOLLOW sets and the SLR(1) table. Why is the grammar not LR(0)?",
                    "(c) Show the moves of the SLR(1) parser, with stack, input and action, on: "));
  }

  private boolean isNullable(String symbol) {
    return sets.first(List.of(symbol)).isNullable();
  }

  private boolean startsWithNullable(Production production) {
    return production.right().size() > 1 && isNullable(production.right().get(0));
  }

  private boolean hasSmallSlrTable() {
    LrTable table = new LrTable(Method.SLR, grammar, sets);
    return table.conflicts().isEmpty() && table.states.size() >= 8 && table.states.size() <= 11;
  }

  private Question question(Method method, String first, String second, String third) {
    Lesson lesson = new ParserLesson(grammar).of(method, sentence);
    List<Object> answer = new ArrayList<>(lesson.constructions());
    if (method == Method.LL1) {
      answer.add("No cell has two productions, so the grammar is LL(1).");
    } else {
      Diagnostic conflict = new ParserLesson(grammar).of(Method.LR0, null).messages().get(0);
      answer.add(
          "LR(0) reduces whatever comes next, so its table has a "
              + conflict.message()
              + ". With FOLLOW, no cell has two actions.");
    }
    return new Question(
        List.of(
            "Here is a grammar. Its start symbol is S, and $ is the end of the input.",
            new Question.Code(text),
            first,
            second,
            third + String.join(" ", sentence)),
        answer);
  }

  private static Optional<GrammarQuestion> make(
      String names, int empties, int least, int most, Random random) {
    String text =
        names.chars().mapToObj(name -> rule((char) name, names, random)).collect(joining());
    if (text.chars().filter(c -> c == 'ε').count() < empties) {
      return Optional.empty();
    }
    try {
      Bnf grammar = BnfReader.read(new SourceText("", text), unused -> {});
      int count = grammar.productions.size() - 1;
      if (grammar.nonterminals.size() < names.length()
          || count < least
          || count > most
          || grammar.terminals.size() < 4) {
        return Optional.empty();
      }
      return sentence(grammar, random)
          .map(sentence -> new GrammarQuestion(text, grammar, new Sets(grammar), sentence));
    } catch (Rejected endless) {
      return Optional.empty();
    }
  }

  private static String rule(char name, String names, Random random) {
    Set<String> ways = new LinkedHashSet<>();
    for (int count = 1 + Math.min(1, random.nextInt(3)); ways.size() < count; ) {
      int length = !ways.isEmpty() && random.nextBoolean() ? 0 : 1 + random.nextInt(3);
      String symbols = length == 1 ? "abcd" : names + "abcd";
      ways.add(
          length == 0
              ? "ε"
              : random
                  .ints(length, 0, symbols.length())
                  .mapToObj(i -> symbols.substring(i, i + 1))
                  .collect(joining(" ")));
    }
    return name + " → " + String.join(" | ", ways) + "\n";
  }

  /** A random sentence of four to six terminals, in which some nonterminal derives itself. */
  private static Optional<List<String>> sentence(Bnf grammar, Random random) {
    record Waiting(String symbol, String ancestors) {}
    List<String> sentence = new ArrayList<>();
    Deque<Waiting> waiting = new ArrayDeque<>(List.of(new Waiting("S", "")));
    boolean recurs = false;
    for (int steps = 0; !waiting.isEmpty() && steps < 15; steps++) {
      Waiting next = waiting.pop();
      List<Integer> ways = grammar.productionsOf(next.symbol());
      recurs |= next.ancestors().contains(next.symbol());
      if (ways.isEmpty()) {
        sentence.add(next.symbol());
      } else {
        List<String> right = grammar.productions.get(ways.get(random.nextInt(ways.size()))).right();
        for (int i = right.size() - 1; i >= 0; i--) {
          waiting.push(new Waiting(right.get(i), next.ancestors() + next.symbol()));
        }
      }
    }
    return recurs && waiting.isEmpty() && sentence.size() >= 4 && sentence.size() <= 6
        ? Optional.of(sentence)
        : Optional.empty();
  }
}
