package translab.automata.show;

import java.util.List;
import java.util.function.Supplier;
import translab.support.diagnostic.Diagnostic;

/**
 * All that there is to show for a regular expression, a list of tokens or a grammar.
 *
 * @param messages conflicts, which are errors, and warnings
 * @param verdict the last lines
 * @param isRejected whether a text was traced, and does not belong to the language
 */
public record Lesson(
    List<Construction> constructions,
    List<Diagnostic> messages,
    Supplier<String> verdict,
    boolean isRejected) {}
