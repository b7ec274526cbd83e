package translab.prettyc.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import translab.prettyc.syntax.Headers;
import translab.prettyc.syntax.Tokens;
import translab.support.cli.Encoding;
import translab.support.cli.Help;
import translab.support.cli.Refusal;
import translab.support.cli.Terminal;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Renderer;
import translab.support.source.Listing;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/** Prints the messages of a run, and the listings that options ask for. */
final class Reporter {
  private final Settings settings;
  private final Terminal terminal;

  /** Whether standard output is used for C or for a diff, and so for nothing else. */
  private final boolean outputIsTaken;

  /** A mistake in a {@code .pretty-c} file stops many sources, but is reported once. */
  private final Set<String> reported = new HashSet<>();

  Reporter(Settings settings, Terminal terminal, boolean outputIsTaken) {
    this.settings = settings;
    this.terminal = terminal;
    this.outputIsTaken = outputIsTaken;
  }

  void error(Refusal refusal) {
    if (reported.add(refusal.getMessage())) {
      terminal.printError("pretty-c: error: " + refusal.getMessage() + "\n");
    }
  }

  void note(String text) {
    if (!settings.has(CommandFlags.QUIET)) {
      terminal.printError("pretty-c: " + text + "\n");
    }
  }

  /** A line of standard output that {@code --quiet} leaves out. */
  void result(String line) {
    if (!settings.has(CommandFlags.QUIET)) {
      terminal.print(line);
    }
  }

  /** The formatter sees bytes, but a message must show characters. */
  void diagnostics(List<Diagnostic> messages, SourceText source, int tabWidth) {
    if (messages.isEmpty()) {
      return;
    }
    byte[] bytes = source.text().getBytes(ISO_8859_1);
    SourceText decoded = Encoding.source(source.name(), bytes);
    Renderer renderer = new Renderer(source.name(), tabWidth, terminal.colour());
    for (Diagnostic message : messages) {
      if (message.severity() != Diagnostic.Severity.WARNING || !settings.has(CommandFlags.QUIET)) {
        Span span = message.span() == null ? null : decodedSpan(message.span(), bytes, decoded);
        terminal.printError(
            renderer.text(
                new Diagnostic(
                    message.severity(),
                    span,
                    message.message(),
                    message.label(),
                    List.of(),
                    message.help(),
                    null)));
      }
    }
  }

  private static Span decodedSpan(Span span, byte[] bytes, SourceText decoded) {
    boolean sameOffsets = decoded.text().length() == bytes.length;
    return sameOffsets
        ? decoded.span(span.start(), span.end())
        : decoded.span(decodedLength(bytes, span.start()), decodedLength(bytes, span.end()));
  }

  private static int decodedLength(byte[] bytes, int length) {
    return Encoding.source("", Arrays.copyOf(bytes, length)).text().length();
  }

  void listings(SourceText source, Headers headers, int tabWidth) {
    if (!settings.has(Flags.LISTING)
        && !settings.has(Flags.TOKENS)
        && !settings.has(Flags.SYMBOLS)) {
      return;
    }
    SourceText decoded = Encoding.source(source.name(), source.text().getBytes(ISO_8859_1));
    Tokens tokens = Tokens.of(decoded, headers);
    if (settings.has(Flags.TOKENS)) {
      show(Listings.tokens(tokens));
    }
    if (settings.has(Flags.LISTING)) {
      show(Listing.of(decoded, tabWidth));
    }
    if (settings.has(Flags.SYMBOLS)) {
      show(Listings.symbols(tokens));
    }
  }

  void title(Manual manual) {
    if (settings.has(Flags.VERBOSE)) {
      show(Help.title(manual));
    }
  }

  void times() {
    if (settings.has(Flags.VERBOSE)) {
      Duration used = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
      show("%.3f CPU seconds used\n".formatted(used.toMillis() / 1000.0));
    }
  }

  private void show(String text) {
    if (outputIsTaken) {
      terminal.printError(text);
    } else {
      terminal.print(text);
    }
  }
}
