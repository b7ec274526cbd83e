package translab.grammar;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.javacc.parser.Action;
import org.javacc.parser.Choice;
import org.javacc.parser.JavaCCGlobals;
import org.javacc.parser.Lookahead;
import org.javacc.parser.NonTerminal;
import org.javacc.parser.NormalProduction;
import org.javacc.parser.OneOrMore;
import org.javacc.parser.Options;
import org.javacc.parser.RStringLiteral;
import org.javacc.parser.RegularExpression;
import org.javacc.parser.Sequence;
import org.javacc.parser.Token;
import org.javacc.parser.TryBlock;
import org.javacc.parser.ZeroOrMore;
import org.javacc.parser.ZeroOrOne;
import translab.automata.grammar.Expansion;
import translab.automata.grammar.Grammar;
import translab.automata.grammar.Rule;
import translab.support.source.SourceText;
import translab.support.source.Span;

/** Copies the grammar that JavaCC has just read out of JavaCC's own classes. */
final class GrammarBuilder {
  private static final Class<?> NODE = org.javacc.parser.Expansion.class;

  private final Places places;

  GrammarBuilder(SourceText source) {
    this.places = new Places(source);
  }

  JavaccFile file() {
    Map<String, Rule> rules = new LinkedHashMap<>();
    JavaCCGlobals.bnfproductions.forEach(rule -> rules.put(rule.getLhs(), rule(rule)));
    Grammar grammar =
        new Grammar(rules, tokenNames(), Options.getLookahead(), Options.getForceLaCheck());
    return new JavaccFile(grammar, new TokenBuilder(grammar.tokens(), this::spanOf).states());
  }

  private Rule rule(NormalProduction rule) {
    Token first = rule.getFirstToken();
    Token last = rule.getLastToken();
    Token name = first;
    while (!name.equals(last)
        && !(name.image.equals(rule.getLhs()) && name.next.image.equals("("))) {
      name = name.next;
    }
    return new Rule(
        rule.getLhs(),
        rule.getExpansion() == null ? null : expansion(rule.getExpansion()),
        span(name),
        span(first).through(span(last)));
  }

  private Span span(Token token) {
    return places.wordAt(token.beginLine, token.beginColumn);
  }

  private Span spanOf(Object node) {
    return places.wordAt(field(NODE, "line", node), field(NODE, "column", node));
  }

  static int kindOf(Object token) {
    return field(RegularExpression.class, "ordinal", token);
  }

  private Expansion expansion(Object node) {
    Span span = spanOf(node);
    if (node instanceof RegularExpression) {
      return new Expansion.Terminal(kindOf(node), span);
    } else if (node instanceof NonTerminal call) {
      return new Expansion.Nonterminal(call.getName(), span);
    } else if (node instanceof Sequence sequence) {
      boolean isGuarded = field(NODE, "ordinal", sequence.units.get(1)) == 0;
      return new Expansion.Sequence(
          lookahead(sequence), isGuarded, expansions(sequence.units), span);
    } else if (node instanceof Choice choice) {
      return new Expansion.Choice(expansions(choice.getChoices()), span);
    } else if (node instanceof ZeroOrOne option) {
      return new Expansion.Repetition(expansion(option.expansion), true, false, span);
    } else if (node instanceof ZeroOrMore loop) {
      return new Expansion.Repetition(expansion(loop.expansion), true, true, span);
    } else if (node instanceof OneOrMore loop) {
      return new Expansion.Repetition(expansion(loop.expansion), false, true, span);
    }
    return expansion(((TryBlock) node).exp);
  }

  private List<Expansion> expansions(List<?> nodes) {
    return nodes.stream()
        .filter(node -> !(node instanceof Action || node instanceof Lookahead))
        .map(this::expansion)
        .toList();
  }

  /** JavaCC puts a lookahead at the start of every sequence, whether the grammar has one or not. */
  private Expansion.Lookahead lookahead(Sequence sequence) {
    Lookahead lookahead = (Lookahead) sequence.units.get(0);
    if (!lookahead.isExplicit()) {
      return null;
    }
    Object pattern = lookahead.getLaExpansion();
    return new Expansion.Lookahead(
        !lookahead.getActionTokens().isEmpty(), pattern == sequence ? null : expansion(pattern));
  }

  /** JavaCC has no public way to ask for these numbers. */
  private static int field(Class<?> owner, String name, Object node) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field.getInt(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this version of JavaCC has no field " + name, e);
    }
  }

  /** Two lexical states may each have a token of one spelling. Those go by their labels. */
  private static List<String> tokenNames() {
    List<String> spellings =
        IntStream.range(0, JavaCCGlobals.tokenCount).mapToObj(GrammarBuilder::spelling).toList();
    Map<String, Long> uses = spellings.stream().collect(groupingBy(it -> it, counting()));
    List<String> names = new ArrayList<>();
    for (String spelling : spellings) {
      boolean isUnique = uses.get(spelling) == 1;
      names.add(isUnique ? spelling : label(names.size()));
    }
    return names;
  }

  private static String spelling(int kind) {
    return JavaCCGlobals.rexps_of_tokens.get(kind) instanceof RStringLiteral literal
        ? '"' + JavaCCGlobals.add_escapes(literal.image).replace("\\'", "'") + '"'
        : label(kind);
  }

  private static String label(int kind) {
    String otherwise = kind == 0 ? "EOF" : "token " + kind;
    return "<" + JavaCCGlobals.names_of_tokens.getOrDefault(kind, otherwise) + ">";
  }
}
