package translab.prettyc;

import translab.prettyc.Construct.Family;

/**
 * The stack of open constructs, seen from its top. It never changes, so keeping it for the other
 * arm of an {@code #if} costs nothing.
 */
final class Nest {
  static final Nest FILE = new Nest(Construct.FILE, 0, Gap.NONE, Gap.NONE, null);

  final Construct construct;

  /** The token that began it. */
  final int first;

  /** The indentation of the construct itself, and so of its closing brace. */
  final Gap outer;

  /** The indentation of a line that starts within it. */
  final Gap inner;

  final Nest parent;

  /** The innermost pair of brackets or braces, or the file. */
  final Nest enclosure;

  private Nest(Construct construct, int first, Gap outer, Gap inner, Nest parent) {
    this.construct = construct;
    this.first = first;
    this.outer = outer;
    this.inner = inner;
    this.parent = parent;
    this.enclosure = construct.isEnclosure() ? this : parent.enclosure;
  }

  Nest push(Construct construct, int first, Gap outer, Gap inner) {
    return new Nest(construct, first, outer, inner, this);
  }

  /** This stack with its top turned into something else. */
  Nest become(Construct other, Gap inner) {
    return new Nest(other, first, outer, inner, parent);
  }

  boolean is(Construct other) {
    return construct == other;
  }

  boolean is(Family family) {
    return construct.family == family;
  }

  Nest withoutPhrases() {
    Nest nest = this;
    while (nest.is(Family.PHRASE)) {
      nest = nest.parent;
    }
    return nest;
  }

  /** The braces that a closing brace ends, together with whatever was left open in them. */
  Nest braces() {
    Nest nest = enclosure;
    while (nest.is(Family.BRACKETS)) {
      nest = nest.parent.enclosure;
    }
    return nest;
  }
}
