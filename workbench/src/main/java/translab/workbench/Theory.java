package translab.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Rejected;
import translab.automata.parser.Method;
import translab.automata.read.BnfReader;
import translab.automata.read.LexReader;
import translab.automata.show.Construction;
import translab.automata.show.Lesson;
import translab.automata.show.ParserLesson;
import translab.automata.show.ScannerLesson;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.SourceText;
import translab.support.source.Span;

/** Automata and parsing tables, as {@link Data} for theory.html. */
final class Theory {
  private Theory() {}

  /**
   * The kind is "regex", "tokens", or the word for a parsing method. An empty text is not traced.
   */
  static Data lesson(String kind, String source, String text) {
    List<Diagnostic> messages = new ArrayList<>();
    Data data = Data.object().put("parts", Data.array()).put("verdict", "");
    try {
      Lesson lesson =
          work(kind, SourceText.asSaved("line", source), text.isEmpty() ? null : text, messages);
      messages.addAll(lesson.messages());
      data.put("parts", Data.array(lesson.constructions(), Theory::part));
      String verdict = lesson.verdict().get();
      data.put(
          "verdict",
          kind.matches("regex|tokens") ? "The minimal DFA has " + verdict + "." : verdict);
    } catch (Rejected rejected) {
      messages.add(rejected.reason());
    }
    return data.put("messages", messages.stream().map(Theory::text).toList());
  }

  private static Lesson work(
      String kind, SourceText source, String text, List<Diagnostic> messages) {
    if (kind.equals("regex")) {
      return ScannerLesson.ofExpression(source.text().replace("\n", ""), text);
    } else if (kind.equals("tokens")) {
      return ScannerLesson.ofTokens(LexReader.read(source), text);
    }
    Bnf grammar = BnfReader.read(source, messages::add);
    List<String> input = null;
    try {
      input = text == null ? null : BnfReader.terminals(text, grammar);
    } catch (Rejected halfTyped) {
      messages.add(halfTyped.reason());
    }
    return new ParserLesson(grammar).of(Method.valueOf(kind.toUpperCase(Locale.ROOT)), input);
  }

  private static String text(Diagnostic message) {
    Span span = message.span();
    StringBuilder text = new StringBuilder();
    if (span != null) {
      text.append(
              span.source().name().equals("line")
                  ? "Line " + span.line()
                  : "Column " + (span.start() + 1))
          .append(": ");
    }
    text.append(message.message());
    message.notes().forEach(note -> text.append("\n  ").append(note.text()));
    return text + (message.help() == null ? "" : "\n  " + message.help());
  }

  private static Data part(Construction view) {
    return Data.object()
        .put("word", view.word)
        .put("title", view.title)
        .put("headings", view.headings)
        .put(
            "steps",
            Data.array(
                view.steps,
                it -> Data.object().put("text", it.text()).putNumbers("nodes", it.nodes())))
        .put("rows", Data.array(view.rows, it -> at(it.step()).put("cells", it.cells())))
        .put("nodes", Data.array(view.nodes, Theory::node))
        .put("edges", Data.array(view.edges, Theory::edge));
  }

  private static Data node(Construction.Node node) {
    return at(node.step())
        .put("name", node.name())
        .put("lines", node.lines())
        .put("isAccepting", node.isAccepting());
  }

  private static Data edge(Construction.Edge edge) {
    return at(edge.step()).put("from", edge.from()).put("to", edge.to()).put("label", edge.label());
  }

  private static Data at(int step) {
    return Data.object().put("step", step);
  }
}
