package translab.automata.scanner;

/** A token that has been found. Its end is the index after its last character. */
public record Match(int token, int end) {}
