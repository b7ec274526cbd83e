package translab.jit;

/** A comparison of signed integers. */
public enum Relation {
  EQUAL,
  NOT_EQUAL,
  LESS,
  NOT_LESS,
  GREATER,
  NOT_GREATER;

  public Value.Test of(Value left, Value right) {
    return new Value.Test(left, this, right);
  }

  Relation negated() {
    return switch (this) {
      case EQUAL -> NOT_EQUAL;
      case NOT_EQUAL -> EQUAL;
      case LESS -> NOT_LESS;
      case NOT_LESS -> LESS;
      case GREATER -> NOT_GREATER;
      case NOT_GREATER -> GREATER;
    };
  }
}
