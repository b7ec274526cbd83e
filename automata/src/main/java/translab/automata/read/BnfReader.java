package translab.automata.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Precedence;
import translab.automata.grammar.Production;
import translab.automata.grammar.Rejected;
import translab.automata.read.Words.Word;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.text.Text;

/** Reads a grammar as it is written on a blackboard: {@code E -> E + T | T}. */
public final class BnfReader {
  private static final String[] ARROWS = {"->", "→", "⟶", "::="};
  private static final String[] EMPTY = {"ε", "ϵ", "λ", "epsilon", "%empty"};

  /** These are the empty string only if they are a whole alternative. */
  private static final String[] EMPTY_IF_ALONE = {"eps", "Epsilon", "EPSILON", "∈", "Λ"};

  private record Alternative(Word left, List<Word> words, Span span) {
    boolean endsWithSemicolon() {
      return !words.isEmpty() && words.get(words.size() - 1).is(";");
    }
  }

  private final List<Alternative> alternatives = new ArrayList<>();
  private final Map<String, Precedence> precedences = new HashMap<>();
  private final Set<String> nonterminals = new HashSet<>();
  private int levels;

  private BnfReader() {}

  /** Rules that the start does not lead to are left out, each with a warning. */
  public static Bnf read(SourceText source, Consumer<Diagnostic> warnings) {
    BnfReader reader = new BnfReader();
    for (int number = 1; number <= source.lineCount(); number++) {
      List<Word> words =
          source.line(number).text().matches("\\s*#.*") ? List.of() : Words.of(source.line(number));
      if (!words.isEmpty()) {
        reader.line(words);
      }
    }
    if (reader.alternatives.isEmpty()) {
      throw new Rejected(
          null, "there are no rules", "write one on each line, as in: E -> E + T | T");
    }
    reader.checkSemicolons();
    reader.warnOfMissingRules(warnings);
    List<Production> all = reader.alternatives.stream().map(reader::production).toList();
    Bnf grammar = new Bnf(Bnf.reachable(all), reader.precedences);
    Set<String> unused = new HashSet<>();
    for (Alternative alternative : reader.alternatives) {
      Word left = alternative.left();
      if (!grammar.isNonterminal(left.text()) && unused.add(left.text())) {
        warnings.accept(
            Diagnostic.warning(
                left.span(),
                Text.quote(left.text())
                    + " is left out, because the first rule does not lead to it"));
      }
    }
    return grammar;
  }

  /** The terminals of a text to parse. */
  public static List<String> terminals(String text, Bnf grammar) {
    SourceText source = new SourceText("<text>", text);
    List<String> terminals = new ArrayList<>();
    for (int number = 1; number <= source.lineCount(); number++) {
      for (Word word : Words.of(source.line(number))) {
        if (!grammar.terminals.contains(word.text()) && !word.is(EMPTY)) {
          throw new Rejected(
              word.span(),
              Text.quote(word.text()) + " is not a terminal of the grammar",
              "write terminals with spaces between them");
        } else if (!word.is(EMPTY) && !word.is(Bnf.END)) {
          terminals.add(word.text());
        }
      }
    }
    return terminals;
  }

  private void line(List<Word> words) {
    Word first = words.get(0);
    if (first.is("%left", "%right", "%nonassoc")) {
      var way =
          Precedence.Associativity.valueOf(first.text().substring(1).toUpperCase(Locale.ROOT));
      Precedence precedence = new Precedence(++levels, way);
      words.subList(1, words.size()).forEach(word -> precedences.put(word.text(), precedence));
    } else if (words.size() > 1 && words.get(1).is(ARROWS) && !first.is("|")) {
      nonterminals.add(first.text());
      split(first, words.subList(1, words.size()));
    } else if (first.is("|") && !alternatives.isEmpty()) {
      split(alternatives.get(alternatives.size() - 1).left(), words);
    } else {
      throw new Rejected(
          words.get(Math.min(1, words.size() - 1)).span(),
          "expected '->' after one nonterminal",
          "a line is a rule such as  A -> b C | ε,  or starts with |, %left, %right or %nonassoc");
    }
  }

  /** The first word is the arrow, or a bar. */
  private void split(Word left, List<Word> words) {
    for (int start = 0, end = 1; start < words.size(); end++) {
      if (end == words.size() || words.get(end).is("|")) {
        Span span =
            words.get(Math.min(start + 1, end - 1)).span().through(words.get(end - 1).span());
        alternatives.add(new Alternative(left, words.subList(start + 1, end), span));
        start = end;
      }
    }
  }

  private Production production(Alternative alternative) {
    List<Word> words = new ArrayList<>(alternative.words());
    String precedence = null;
    if (words.size() >= 2 && words.get(words.size() - 2).is("%prec")) {
      Word name = words.remove(words.size() - 1);
      words.remove(words.size() - 1);
      precedence = name.text();
      if (!precedences.containsKey(precedence)) {
        throw new Rejected(
            name.span(),
            Text.quote(precedence) + " has no precedence",
            "name it after %left, %right or %nonassoc");
      }
    }
    boolean isStart = alternative.left().text().equals(alternatives.get(0).left().text());
    if (isStart && !words.isEmpty() && words.get(words.size() - 1).is(Bnf.END)) {
      words.remove(words.size() - 1);
    }
    boolean isAlone = words.size() == 1;
    words.removeIf(word -> word.is(EMPTY) || (isAlone && word.is(EMPTY_IF_ALONE)));
    checkNoRepetition(words);
    words.forEach(this::check);
    List<String> right = words.stream().map(Word::text).toList();
    String lastTerminal =
        right.stream()
            .filter(it -> !nonterminals.contains(it))
            .reduce(null, (earlier, later) -> later);
    return new Production(
        alternative.left().text(),
        right,
        precedence != null ? precedence : lastTerminal,
        alternative.span());
  }

  /** As in {@code A -> B*}, where no operand follows. */
  private static void checkNoRepetition(List<Word> words) {
    int last = words.size() - 1;
    if (last > 0
        && words.get(last).is("*", "+", "?")
        && words.get(last).span().start() == words.get(last - 1).span().end()) {
      throw new Rejected(
          words.get(last).span(),
          "this notation has no repetitions or options",
          "use a rule such as  L -> x L | ε;  for a terminal, put a space before it");
    }
  }

  /** In Yacc, a semicolon ends each rule. Here it would be a terminal. */
  private void checkSemicolons() {
    Map<String, Alternative> lasts = new HashMap<>();
    alternatives.forEach(it -> lasts.put(it.left().text(), it));
    if (lasts.size() > 1 && lasts.values().stream().allMatch(Alternative::endsWithSemicolon)) {
      throw new Rejected(
          lasts.get(alternatives.get(0).left().text()).span(),
          "every rule ends with ';', but a rule needs no sign at its end",
          "delete it, or if it is a terminal, put it in quotes");
    }
  }

  private void warnOfMissingRules(Consumer<Diagnostic> warnings) {
    Set<String> known = new HashSet<>(nonterminals);
    for (Alternative alternative : alternatives) {
      for (Word word : alternative.words()) {
        if (!word.isQuoted() && word.text().matches("[A-Z]'*|<\\w.*>") && known.add(word.text())) {
          warnings.accept(
              Diagnostic.warning(
                      word.span(), Text.quote(word.text()) + " has no rule, so it is a terminal")
                  .help("give it a rule, or put it in quotes"));
        }
      }
    }
  }

  private void check(Word word) {
    String text = word.text();
    if (text.equals(Bnf.END)) {
      throw new Rejected(
          word.span(),
          "'$' stands for the end of the input",
          "it can only end a production of the first rule, and is not needed there");
    } else if (word.is(ARROWS)) {
      throw new Rejected(
          word.span(), "a rule starts on a new line", "for a terminal, put it in quotes");
    } else if (word.isQuoted() && nonterminals.contains(text)) {
      throw new Rejected(
          word.span(),
          Text.quote(text) + " is both a terminal and a nonterminal",
          "rename the nonterminal");
    } else if (!word.isQuoted() && !nonterminals.contains(text) && isRunTogether(text)) {
      throw new Rejected(
          word.span(),
          Text.quote(text) + " could be one symbol or several",
          "write spaces between symbols, or put a terminal in quotes");
    }
  }

  /** As in {@code aSb}: each capital in the word, with its primes, is a nonterminal. */
  private boolean isRunTogether(String word) {
    Matcher capital = Pattern.compile("[A-Z]'*").matcher(word);
    boolean hasOne = false;
    while (capital.find()) {
      if (!nonterminals.contains(capital.group())) {
        return false;
      }
      hasOne = true;
    }
    return hasOne;
  }
}
