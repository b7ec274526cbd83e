package translab.support.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Span;
import translab.support.syntax.Blocks.Unclosed;
import translab.support.text.Text;

/** Finds the cause of one syntax error. It tries the most specific kinds of cause first. */
final class Diagnosis {
  private final Syntax<?> syntax;
  private final Mistake mistake;
  private final Vocabulary vocabulary;

  /** Null if the program is too long for trials. */
  private final Trials trials;

  Diagnosis(Syntax<?> syntax, Mistake mistake, Trials trials) {
    this.syntax = syntax;
    this.mistake = mistake;
    this.vocabulary = mistake.vocabulary;
    this.trials = trials;
  }

  Diagnostic message() {
    Explanation general = new Explanation(mistake);
    Optional<Diagnostic> cause =
        general.isKeywordInWrongCase()
            ? Optional.empty()
            : new HabitSearch(syntax.habits(), mistake).find().or(this::unclosedBlock);
    return cause
        .or(() -> syntax.explain(mistake))
        .or(() -> general.isMisspeltKeyword() ? Optional.empty() : CommonMistakes.explain(mistake))
        .orElseGet(general::message);
  }

  /** The indentation suggests a block, and a trial confirms that closing it repairs the error. */
  private Optional<Diagnostic> unclosedBlock() {
    Edit best = mistake.repairs.best();
    if (trials == null || (best != null && best.kind() == Edit.Kind.RESPELL)) {
      return Optional.empty();
    }
    for (Unclosed block :
        Blocks.suspects(trials.tokens(), mistake.index, syntax.closings, vocabulary)) {
      for (Edit edit : waysToClose(block)) {
        int reached = trials.attempt(edit).reached();
        if (reached >= mistake.repairs.reached()
            && reached > mistake.index + RepairSearch.PROGRESS) {
          mistake.proposedRepair = edit;
          return Optional.of(unclosed(block));
        }
      }
    }
    return Optional.empty();
  }

  /** Before the line, or before the ';' that ends the line above. 'until' needs a condition. */
  private List<Edit> waysToClose(Unclosed block) {
    List<String> words = new ArrayList<>(List.of(block.closing()));
    if (block.closing().equals("until")) {
      words.add("<NAME>");
    }
    int position = block.end() - mistake.index;
    List<Edit> edits = new ArrayList<>(List.of(mistake.edit(position, position, words)));
    if (mistake.at(position - 1, ";")) {
      edits.add(mistake.edit(position - 1, position - 1, words));
    }
    words.add(";");
    edits.add(mistake.edit(position, position, words));
    return edits;
  }

  private Diagnostic unclosed(Unclosed block) {
    String closing = Text.quote(block.closing());
    Span end = trials.tokens().get(block.end()).span();
    Diagnostic error =
        Diagnostic.error(
                block.opening().span(),
                "this " + Text.quote(block.opening().image) + " has no " + closing)
            .note(end, "the indentation suggests that " + closing + " is missing before this");
    return end.line() == mistake.span(0).line() ? error : mistake.withStoppingPlace(error);
  }
}
