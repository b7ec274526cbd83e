package translab.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.javacc.parser.CharacterRange;
import org.javacc.parser.JavaCCGlobals;
import org.javacc.parser.Options;
import org.javacc.parser.RCharacterList;
import org.javacc.parser.RChoice;
import org.javacc.parser.RJustName;
import org.javacc.parser.ROneOrMore;
import org.javacc.parser.RRepetitionRange;
import org.javacc.parser.RSequence;
import org.javacc.parser.RStringLiteral;
import org.javacc.parser.RZeroOrMore;
import org.javacc.parser.RZeroOrOne;
import org.javacc.parser.RegExprSpec;
import org.javacc.parser.RegularExpression;
import org.javacc.parser.SingleCharacter;
import org.javacc.parser.TokenProduction;
import translab.automata.grammar.Rejected;
import translab.automata.scanner.CharSet;
import translab.automata.scanner.Regex;
import translab.automata.scanner.TokenRule;
import translab.support.source.Span;

/** Copies the tokens that JavaCC has just read out of JavaCC's own classes. */
final class TokenBuilder {
  private final List<String> names;
  private final Function<Object, Span> places;

  /** The expressions that are being copied, to find one that contains itself. */
  private final Set<RegularExpression> open = new HashSet<>();

  /** Each is copied once, with and without regard to case, however many others name it. */
  private final Map<List<Object>, Regex> copied = new HashMap<>();

  TokenBuilder(List<String> names, Function<Object, Span> places) {
    this.names = names;
    this.places = places;
  }

  /** The rules of each lexical state, in order of priority. */
  Map<String, List<TokenRule>> states() {
    Map<String, List<TokenRule>> states = new LinkedHashMap<>();
    Set<Integer> seen = new HashSet<>(List.of(0));
    for (TokenProduction production : JavaCCGlobals.rexprlist) {
      for (RegExprSpec spec : production.respecs) {
        int kind = GrammarBuilder.kindOf(spec.rexp);
        if (!spec.rexp.private_rexp && seen.add(kind)) {
          Regex regex = regex(spec.rexp, production.ignoreCase || Options.getIgnoreCase());
          TokenRule rule =
              new TokenRule(
                  names.get(kind),
                  regex,
                  use(production),
                  spec.nextState,
                  spec.act != null && !spec.act.getActionTokens().isEmpty(),
                  places.apply(spec.rexp));
          for (String state : production.lexStates) {
            states.computeIfAbsent(state, it -> new ArrayList<>()).add(rule);
          }
        }
      }
    }
    return states;
  }

  private static TokenRule.Use use(TokenProduction production) {
    return switch (production.kind) {
      case TokenProduction.TOKEN -> TokenRule.Use.TOKEN;
      case TokenProduction.MORE -> TokenRule.Use.MORE;
      default -> TokenRule.Use.SKIP;
    };
  }

  private Regex regex(Object node, boolean anyCase) {
    if (node instanceof RStringLiteral literal) {
      return new Regex.Sequence(
          literal
              .image
              .chars()
              .<Regex>mapToObj(
                  c -> new Regex.OneOf(cased(List.of(new CharSet.Range(c, c)), anyCase)))
              .toList());
    } else if (node instanceof RCharacterList list) {
      CharSet set =
          cased(((List<?>) list.descriptors).stream().map(TokenBuilder::range).toList(), anyCase);
      return new Regex.OneOf(list.negated_list ? set.complement() : set);
    } else if (node instanceof RSequence sequence) {
      return new Regex.Sequence(all(sequence.units, anyCase));
    } else if (node instanceof RChoice choice) {
      return new Regex.Choice(all(choice.getChoices(), anyCase));
    } else if (node instanceof RZeroOrMore loop) {
      return new Regex.Repetition(regex(loop.regexpr, anyCase), true, true);
    } else if (node instanceof ROneOrMore loop) {
      return new Regex.Repetition(regex(loop.regexpr, anyCase), false, true);
    } else if (node instanceof RZeroOrOne option) {
      return new Regex.Repetition(regex(option.regexpr, anyCase), true, false);
    } else if (node instanceof RRepetitionRange count) {
      return Regex.counted(
          regex(count.regexpr, anyCase), count.min, count.hasMax ? count.max : count.min);
    }
    return node instanceof RJustName name ? named(name, anyCase) : new Regex.Choice(List.of());
  }

  private Regex named(RJustName name, boolean anyCase) {
    List<Object> key = List.of(name.regexpr, anyCase);
    if (!open.add(name.regexpr)) {
      throw new Rejected(
          places.apply(name),
          "the token <" + name.label + "> contains itself",
          "a regular expression cannot nest; use a loop, or a rule");
    } else if (!copied.containsKey(key)) {
      copied.put(key, regex(name.regexpr, anyCase));
    }
    open.remove(name.regexpr);
    return copied.get(key);
  }

  private List<Regex> all(List<?> nodes, boolean anyCase) {
    return nodes.stream().map(node -> regex(node, anyCase)).toList();
  }

  private static CharSet.Range range(Object node) {
    return node instanceof CharacterRange range
        ? new CharSet.Range(range.getLeft(), range.getRight())
        : new CharSet.Range(((SingleCharacter) node).ch, ((SingleCharacter) node).ch);
  }

  private static CharSet cased(List<CharSet.Range> ranges, boolean anyCase) {
    List<CharSet.Range> all = new ArrayList<>(ranges);
    for (CharSet.Range range : anyCase ? ranges : List.<CharSet.Range>of()) {
      IntStream.rangeClosed(range.first(), range.last())
          .flatMap(c -> IntStream.of(Character.toLowerCase(c), Character.toUpperCase(c)))
          .filter(c -> c < range.first() || c > range.last())
          .forEach(c -> all.add(new CharSet.Range(c, c)));
    }
    return CharSet.union(all);
  }
}
