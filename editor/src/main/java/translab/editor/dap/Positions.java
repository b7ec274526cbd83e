package translab.editor.dap;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.Source;
import translab.support.source.SourceText;
import translab.support.source.Span;

/** Lines, columns and files in the form that the editor uses. */
record Positions(int firstLine, int firstColumn, boolean usesUris) {
  static final Positions DEFAULT = new Positions(1, 1, false);

  static Positions of(InitializeRequestArguments editor) {
    return new Positions(
        Boolean.FALSE.equals(editor.getLinesStartAt1()) ? 0 : 1,
        Boolean.FALSE.equals(editor.getColumnsStartAt1()) ? 0 : 1,
        "uri".equals(editor.getPathFormat()));
  }

  int toEditor(int line) {
    return line - 1 + firstLine;
  }

  int fromEditor(int line) {
    return line + 1 - firstLine;
  }

  int line(Span span) {
    return toEditor(span.line());
  }

  /** In UTF-16 code units, as Java counts. A tab is one. */
  int column(Span span) {
    return span.start() - span.source().line(span.line()).start() + firstColumn;
  }

  Source source(SourceText text) {
    Path file = Path.of(text.name()).toAbsolutePath().normalize();
    Source source = new Source();
    source.setName(file.getFileName().toString());
    source.setPath(usesUris ? file.toUri().toString() : file.toString());
    return source;
  }

  boolean isSame(String path, SourceText text) {
    try {
      return Files.isSameFile(
          usesUris ? Path.of(URI.create(path)) : Path.of(path), Path.of(text.name()));
    } catch (IOException | RuntimeException notAFile) {
      return false;
    }
  }
}
