package translab.minitree;

/** The two trees of a program. */
record Parsed(Statement program, Derivation derivation) {}
