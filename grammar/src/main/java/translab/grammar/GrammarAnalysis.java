package translab.grammar;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import translab.automata.grammar.Rejected;
import translab.automata.scanner.Scanner;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Diagnostic.Severity;
import translab.support.diagnostic.Diagnostics;
import translab.support.diagnostic.Renderer;
import translab.support.source.SourceText;

/** The analysis of one JavaCC grammar. There is no report on a grammar that JavaCC cannot read. */
public final class GrammarAnalysis {
  private final String name;
  private final List<Diagnostic> messages = new ArrayList<>();
  private final Optional<Report> report;

  private GrammarAnalysis(SourceText source, boolean withScanner) {
    name = source.name();
    Optional<JavaccFile> file = FrontEnd.read(source, messages);
    file.filter(it -> withScanner).ifPresent(this::findHiddenTokens);
    report = file.map(JavaccFile::grammar).map(Report::new);
    report.ifPresent(found -> messages.addAll(found.problems));
    messages.sort(Comparator.comparingInt(m -> m.span() == null ? -1 : m.span().start()));
  }

  public static GrammarAnalysis of(SourceText source) {
    return new GrammarAnalysis(source, false);
  }

  /** Also finds the tokens that can never match. */
  static GrammarAnalysis withScanner(SourceText source) {
    return new GrammarAnalysis(source, true);
  }

  private void findHiddenTokens(JavaccFile file) {
    try {
      messages.addAll(new Scanner(file.states()).hiddenTokens());
    } catch (Rejected tooLarge) {
      messages.add(
          Diagnostic.warning(null, "the tokens are not checked: " + tooLarge.getMessage()));
    }
  }

  /** The messages about a grammar, as the command prints them. It is empty if all is well. */
  public static String explain(String name, String text) {
    return of(new SourceText(name, text)).plainMessages();
  }

  /** Conflicts, left recursion and JavaCC's other messages, in the order of the text. */
  public List<Diagnostic> messages() {
    if (messages.size() <= Diagnostics.LIMIT) {
      return List.copyOf(messages);
    }
    List<Diagnostic> some = new ArrayList<>(messages.subList(0, Diagnostics.LIMIT));
    some.add(Diagnostic.warning(null, "messages not shown: " + (messages.size() - some.size())));
    return some;
  }

  boolean hasErrors() {
    return messages.stream().anyMatch(message -> message.severity() == Severity.ERROR);
  }

  Optional<String> text() {
    return report.map(Report::text);
  }

  Optional<String> html() {
    return report.map(found -> new HtmlReport(found).page(name, plainMessages()));
  }

  /** The rules, sets and diagrams, for the workbench. */
  public Optional<String> json() {
    return report.map(found -> new JsonReport(found).grammar(name));
  }

  private String plainMessages() {
    Renderer renderer = new Renderer(name, SourceText.DEFAULT_TAB_WIDTH, false);
    return messages().stream().map(renderer::text).collect(joining());
  }
}
