package translab.support.syntax;

import java.util.List;

/** A guess at what was meant: the tokens from {@code from} up to {@code to} give way to others. */
record Edit(Kind kind, int from, int to, List<Token> replacement) {
  enum Kind {
    RESPELL,
    INSERT,
    DELETE,
    SWAP,
    REPLACE,
    SKIP
  }

  static Edit skip(int from, int to) {
    return new Edit(Kind.SKIP, from, to, List.of());
  }
}
