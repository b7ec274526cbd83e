package translab.pascalminus;

import translab.support.source.Name;

/**
 * A name whose meaning the code generator needs. The checker fills that in, and it is the only
 * decoration of the tree: every type and address follows from it.
 */
final class Identifier {
  final Name name;
  Symbol symbol;

  Identifier(Name name) {
    this.name = name;
  }
}
