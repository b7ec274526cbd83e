package translab.triangle;

/** What a name can stand for. All but types can be passed as parameters. */
enum Kind {
  CONSTANT("const", "a constant"),
  VARIABLE("var", "a variable"),
  TYPE("type", "a type"),
  PROCEDURE("proc", "a procedure"),
  FUNCTION("func", "a function");

  final String keyword;
  final String noun;

  Kind(String keyword, String noun) {
    this.keyword = keyword;
    this.noun = noun;
  }

  boolean isRoutine() {
    return this == PROCEDURE || this == FUNCTION;
  }

  boolean hasValue() {
    return this == CONSTANT || this == VARIABLE;
  }
}
