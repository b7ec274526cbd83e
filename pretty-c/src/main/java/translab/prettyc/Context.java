package translab.prettyc;

import translab.prettyc.Construct.Family;

/**
 * All that the default layout remembers of the code so far.
 *
 * @param last the last token of code
 */
record Context(Nest nest, int last, Role lastRole) {
  static final Context START = new Context(Nest.FILE, 0, Role.SEMICOLON);

  boolean expectsStatement() {
    return nest.is(Family.STATEMENTS) || nest.is(Family.CONTROL);
  }

  boolean followsOperand() {
    return lastRole.endsOperand() && !expectsStatement();
  }
}
