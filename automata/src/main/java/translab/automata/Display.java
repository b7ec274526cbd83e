package translab.automata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Rejected;
import translab.automata.parser.Method;
import translab.automata.read.BnfReader;
import translab.automata.show.Construction;
import translab.automata.show.Lesson;
import translab.automata.show.ParserLesson;
import translab.automata.show.PlainText;
import translab.support.cli.Disk;
import translab.support.cli.Encoding;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Renderer;
import translab.support.source.SourceText;
import translab.support.text.Text;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Settings;

/** What the commands that show a {@link Lesson} share: their options, and the printing. */
public record Display(Settings settings, Terminal terminal) {
  public static final Flag TABLE =
      Flag.text(null, "table", "METHOD", "make the table: ll1, lr0, slr, lalr or lr1");
  public static final Flag TRACE =
      Flag.text(null, "trace", "TEXT", "scan or parse this text; - is standard input");
  public static final Flag SHOW =
      Flag.text(null, "show", "PART", "only this part, such as nfa, minimal, states or table");
  public static final Flag OUTPUT =
      Flag.text("o", "output", "FILE", "write the automaton here, for Graphviz");

  /** Works out a lesson, and may report warnings on the way. */
  public interface Source {
    Lesson lesson(Consumer<Diagnostic> warnings) throws Refusal;
  }

  public Method method() throws Refusal {
    String word = settings.text(TABLE).orElse(Method.LALR.word());
    List<String> words = Stream.of(Method.values()).map(Method::word).toList();
    if (!words.contains(word)) {
      throw new Refusal("unknown method " + Text.quote(word) + "; choose " + Text.either(words));
    }
    return Method.valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** The text to trace, or null. The end of the last line of standard input is no part of it. */
  public String text() throws Refusal {
    String text = settings.text(TRACE).orElse(null);
    return "-".equals(text)
        ? Encoding.source("", Disk.readStandardInput(terminal)).text().replaceFirst("\n\\z", "")
        : text;
  }

  public SourceText read(String file) throws Refusal {
    Disk disk = new Disk(terminal);
    if (settings.has(OUTPUT) && disk.isSame(file, settings.text(OUTPUT).orElseThrow())) {
      throw new Refusal("will not write over '" + file + "'; use another name");
    }
    return Encoding.source(file, disk.read(file));
  }

  /** The lesson for a file in the blackboard's notation. */
  public Lesson ofBnf(SourceText source, Consumer<Diagnostic> warnings) throws Refusal {
    Method method = method();
    String text = text();
    Bnf grammar = BnfReader.read(source, warnings);
    return new ParserLesson(grammar)
        .of(method, text == null ? null : BnfReader.terminals(text, grammar));
  }

  /** The name is that of the input, for messages that have no place. */
  public Status show(String name, Source source) throws Refusal {
    List<Diagnostic> messages = new ArrayList<>();
    boolean isRejected = false;
    try {
      Lesson lesson = source.lesson(messages::add);
      messages.addAll(lesson.messages());
      isRejected = lesson.isRejected();
      if (!settings.has(Flags.CHECK)) {
        print(lesson);
      }
    } catch (Rejected rejected) {
      messages.add(rejected.reason());
    }
    report(name, messages);
    boolean hasErrors =
        messages.stream().anyMatch(it -> it.severity() == Diagnostic.Severity.ERROR);
    return hasErrors || isRejected ? Status.INPUT_ERRORS : Status.SUCCESS;
  }

  public void report(String name, List<Diagnostic> messages) {
    Renderer renderer = new Renderer(name, SourceText.DEFAULT_TAB_WIDTH, terminal.colour());
    messages.forEach(
        it ->
            terminal.printError(settings.has(Flags.JSON) ? renderer.json(it) : renderer.text(it)));
  }

  private void print(Lesson lesson) throws Refusal {
    List<Construction> parts = lesson.constructions();
    if (settings.has(SHOW)) {
      parts = partsCalled(settings.text(SHOW).orElseThrow(), parts);
    }
    if (settings.has(OUTPUT)) {
      draw(
          settings.has(SHOW)
              ? parts
              : parts.stream()
                  .filter(it -> it.word.matches("nfa|subsets|minimal|states"))
                  .toList());
      if (settings.text(OUTPUT).orElseThrow().equals("-")) {
        return;
      }
    }
    for (Construction part : parts) {
      terminal.print(
          settings.has(SHOW) && parts.size() == 1
              ? PlainText.table(part)
              : part.title + "\n\n" + PlainText.table(part) + "\n");
    }
    if (!settings.has(SHOW)) {
      terminal.print(lesson.verdict().get() + "\n");
    }
  }

  private static List<Construction> partsCalled(String word, List<Construction> parts)
      throws Refusal {
    List<String> words = parts.stream().map(part -> part.word).distinct().toList();
    if (!words.contains(word)) {
      throw new Refusal(
          "there is no part " + Text.quote(word) + " here; choose " + Text.either(words));
    }
    return parts.stream().filter(part -> part.word.equals(word)).toList();
  }

  private void draw(List<Construction> parts) throws Refusal {
    String file = settings.text(OUTPUT).orElseThrow();
    if (parts.stream().allMatch(part -> part.nodes.isEmpty() && !part.word.equals("minimal"))) {
      throw new Refusal("-o draws an automaton, and there is none here");
    } else if (file.matches("(?i).*\\.(svg|png|pdf|html?)")) {
      throw new Refusal(
          "-o writes Graphviz's text; name it NAME.dot, and draw it with: dot -Tsvg -O NAME.dot");
    }
    String graphs = parts.stream().map(PlainText::dot).collect(joining());
    if (file.equals("-")) {
      terminal.print(graphs);
    } else {
      new Disk(terminal).write(file, graphs.getBytes(UTF_8));
    }
  }
}
