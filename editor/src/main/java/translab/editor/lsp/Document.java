package translab.editor.lsp;

import java.io.File;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentItem;
import translab.editor.Translators;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.tool.Tool;

/** A file that is open in the editor. It is analysed when something asks, once for each version. */
final class Document {
  /** A longer text shows its language clearly, so the guess is kept until the file is saved. */
  private static final int GUESSED_AT_EACH_EDIT = 50;

  final String uri;

  private final Translators translators;
  private final String languageId;
  private final Optional<Tool> namedTool;
  private Optional<Tool> tool = Optional.empty();
  private boolean isToolKept;
  private String text;
  private int version;
  private Analysis analysis;

  Document(TextDocumentItem item, Translators translators) {
    this.uri = item.getUri();
    this.translators = translators;
    this.languageId = Objects.requireNonNullElse(item.getLanguageId(), "");
    this.namedTool = translators.named(languageId);
    change(item.getText(), item.getVersion());
  }

  void change(String text, int version) {
    this.text = text;
    this.version = version;
    analysis = null;
  }

  /** After a save, its language may be clearer and the files that it includes may be different. */
  void forgetAnalysis() {
    isToolKept = false;
    analysis = null;
  }

  int version() {
    return version;
  }

  /** Exactly as the editor has it, with its own line ends. */
  SourceText exactText() {
    return new SourceText(fileName(), text);
  }

  /** Whether the editor's name for its language, or else its suffix, says that it is C. */
  boolean isC() {
    return languageId.equals("c")
        || namedTool.map(Tool::suffix).orElse(fileName()).matches("(?is).*\\.[ch]");
  }

  Analysis analysis() {
    if (analysis == null) {
      SourceText source = new SourceText(fileName(), normalised(text));
      if (!isToolKept || source.lineCount() <= GUESSED_AT_EACH_EDIT) {
        tool = namedTool.or(() -> translators.guess(source, languageId, tool));
        isToolKept = true;
      }
      analysis = tool.map(chosen -> Analysis.of(source, chosen)).orElse(Analysis.empty(source));
    }
    return analysis;
  }

  /** As translators expect it. Every character keeps its line, and its place in that line. */
  private static String normalised(String text) {
    String plain = text.replace("\r\n", "\n").replace('\r', '\n');
    String unmarked = plain.startsWith("\uFEFF") ? " " + plain.substring(1) : plain;
    return unmarked.endsWith("\u001A") ? unmarked.substring(0, unmarked.length() - 1) : unmarked;
  }

  /** Empty for a place in a file that is built into the translator, such as a C header. */
  Optional<Location> location(Span span) {
    if (analysis().contains(span)) {
      return Optional.of(new Location(uri, Positions.of(span)));
    }
    return Optional.ofNullable(span)
        .map(other -> new File(other.source().name()))
        .filter(file -> file.isAbsolute() && file.isFile())
        .map(file -> new Location(file.toPath().toUri().toString(), Positions.of(span)));
  }

  private String fileName() {
    try {
      return Path.of(URI.create(uri)).toString();
    } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
      return uri;
    }
  }
}
