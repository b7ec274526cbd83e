package translab.lab.mutant;

import translab.lab.format.Sources;

/**
 * The model solution with one small fault.
 *
 * @param path the source that people wrote, which may be a grammar
 * @param method the one that has the fault; in a grammar, the rule
 * @param text the line of the source
 * @param files the changed class file, or the changed answer
 */
record Mutant(String path, int line, String method, String text, String change, Sources files) {
  String describe() {
    return "%s:%d: %s\n    %s\n"
        .formatted(
            path, line, (method.isEmpty() ? "" : "in " + method + ", ") + change, text.strip());
  }
}
