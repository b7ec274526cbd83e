package translab.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import org.javacc.parser.JavaCCParser;
import org.javacc.parser.JavaCCParserTokenManager;
import org.javacc.parser.JavaCharStream;
import org.javacc.parser.Main;
import org.javacc.parser.MetaParseException;
import org.javacc.parser.Options;
import org.javacc.parser.ParseException;
import org.javacc.parser.Semanticize;
import translab.automata.grammar.Rejected;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.SourceText;

/** Runs JavaCC's own parser and checks over a grammar. No parser is generated. */
final class FrontEnd {
  private FrontEnd() {}

  /**
   * The grammar, unless it is too broken to analyse. JavaCC keeps its state in static variables and
   * prints on {@code System.err}, so only one thread can use it at a time.
   */
  static synchronized Optional<JavaccFile> read(SourceText source, List<Diagnostic> messages) {
    JavaccMessages wording = new JavaccMessages(source);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream standardError = System.err;
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      parseAndCheck(source);
    } catch (ParseException mistake) {
      messages.add(
          wording.firstError(printed.toString(UTF_8)).orElse(wording.syntaxError(mistake)));
      return Optional.empty();
    } catch (VirtualMachineError notAboutTheGrammar) {
      throw notAboutTheGrammar;
    } catch (RuntimeException | Error mistake) { // JavaCC's scanner throws a plain Error
      messages.add(wording.firstError(printed.toString(UTF_8)).orElse(wording.failure(mistake)));
      return Optional.empty();
    } finally {
      System.setErr(standardError);
    }
    List<String> lines = printed.toString(UTF_8).lines().toList();
    lines.forEach(line -> wording.reported(line).ifPresent(messages::add));
    try {
      return lines.stream().anyMatch(line -> line.startsWith("Error: "))
          ? Optional.empty()
          : Optional.of(new GrammarBuilder(source).file());
    } catch (Rejected rejected) {
      messages.add(rejected.reason());
      return Optional.empty();
    }
  }

  private static void parseAndCheck(SourceText source) throws ParseException {
    Main.reInitAll();
    try {
      new JavaCCParser(new JavaCCParserTokenManager(new Characters(source))).javacc_input();
      Options.setCmdLineOption("-SANITY_CHECK=false"); // ours do the same, and are not exponential
      Semanticize.start();
    } catch (MetaParseException alreadyPrinted) {
      // The caller reads what was printed.
    }
  }

  /** Counts a tab as one column, so that a column is an offset in its line. */
  private static final class Characters extends JavaCharStream {
    Characters(SourceText source) {
      super(new StringReader(source.text()));
      tabSize = 1;
    }
  }
}
