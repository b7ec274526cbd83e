package translab.support.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import translab.support.text.Text;
import translab.support.tool.Lexeme;

/** A grammar's kinds of token, in the words that messages use for them. */
final class Vocabulary {
  static final String OPERATOR = "an operator";

  private final String[] images;
  private final String[] shownKinds;
  private final Map<String, List<String>> phrases;
  private final Map<String, BitSet> phraseMembers = new HashMap<>();

  /** JavaCC's images are a spelling in double quotes, or a name in angle brackets. */
  Vocabulary(String[] images, Map<String, List<String>> phrases) {
    this.images = images;
    this.shownKinds = new String[images.length];
    this.phrases = phrases;
  }

  int size() {
    return images.length;
  }

  /** Whether every token of this kind is spelt the same. */
  boolean isFixed(int kind) {
    return images[kind].startsWith("\"") && !images[kind].equals("\"\\n\"");
  }

  boolean isKeyword(int kind) {
    return isFixed(kind) && Character.isLetter(images[kind].charAt(1));
  }

  /** Whether the grammar reserves this word, in any case. */
  boolean hasKeyword(String word) {
    return Arrays.stream(images).anyMatch(('"' + word + '"')::equalsIgnoreCase);
  }

  /** The spelling of a fixed kind, or {@code <NAME>} for any other. */
  String name(int kind) {
    String image = images[kind];
    if (image.equals("\"\\n\"")) {
      return "<END_OF_LINE>";
    }
    return isFixed(kind) ? image.substring(1, image.length() - 1).replace("\\\\", "\\") : image;
  }

  int kind(String name) {
    for (int kind = 0; kind < images.length; kind++) {
      if (name(kind).equals(name)) {
        return kind;
      }
    }
    throw new IllegalArgumentException("the grammar has no token " + name);
  }

  boolean isOperator(int kind) {
    return members(OPERATOR).get(kind);
  }

  /** For instance {@code ';'} or {@code a name}. */
  String describe(int kind) {
    if (isFixed(kind)) {
      return "'" + name(kind) + "'";
    }
    String noun = noun(kind);
    if (noun.startsWith("end of ")) {
      return noun.replace("end of ", "the end of the ");
    }
    return ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }

  String describe(Token token) {
    return token.image.strip().isEmpty() ? describe(token.kind) : Text.quote(token.image);
  }

  String noun(int kind) {
    String name = kind == 0 ? "<END_OF_FILE>" : name(kind);
    return name.substring(1, name.length() - 1).replace('_', ' ').toLowerCase(Locale.ROOT);
  }

  Lexeme lexeme(Token token) {
    int kind = token.kind;
    if (shownKinds[kind] == null) {
      shownKinds[kind] = isKeyword(kind) ? "keyword" : isFixed(kind) ? "symbol" : noun(kind);
    }
    return new Lexeme(shownKinds[kind], token.span());
  }

  /** For instance {@code an expression or ')'}. */
  String describe(BitSet expected) {
    List<String> choices = new ArrayList<>();
    BitSet rest = (BitSet) expected.clone();
    for (String phrase : phrases.keySet()) {
      BitSet members = members(phrase);
      if (!phrase.equals(OPERATOR) && includes(expected, members) && rest.intersects(members)) {
        choices.add(phrase);
        rest.andNot(members);
      }
    }
    rest.andNot(members(OPERATOR));
    if (rest.get(0) && (rest.cardinality() > 1 || !choices.isEmpty())) {
      rest.clear(0);
    }
    if (choices.isEmpty() && rest.isEmpty()) {
      rest = expected;
    }
    rest.stream().forEach(kind -> choices.add(describe(kind)));
    return Text.either(choices);
  }

  /** Whether a message would name this kind itself, and not a phrase that it starts. */
  boolean standsAlone(int kind, BitSet expected) {
    for (String phrase : phrases.keySet()) {
      BitSet members = members(phrase);
      if (members.get(kind) && (phrase.equals(OPERATOR) || includes(expected, members))) {
        return false;
      }
    }
    return isFixed(kind);
  }

  /** A phrase may list tokens that this grammar lacks, so that similar languages can share it. */
  private BitSet members(String phrase) {
    return phraseMembers.computeIfAbsent(phrase, this::findMembers);
  }

  private BitSet findMembers(String phrase) {
    List<String> names = phrases.getOrDefault(phrase, List.of());
    BitSet members = new BitSet();
    for (int kind = 0; kind < images.length; kind++) {
      members.set(kind, names.contains(name(kind)));
    }
    return members;
  }

  private static boolean includes(BitSet whole, BitSet part) {
    return part.stream().allMatch(whole::get);
  }
}
