package translab.editor.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import translab.prettyc.PrettyPrinter;
import translab.prettyc.Style;
import translab.prettyc.command.HeaderFiles;
import translab.prettyc.command.ProjectFiles;
import translab.prettyc.syntax.Headers;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.source.SourceText;
import translab.support.tool.Settings;

/** Lays out a C document as the command pretty-c would, with the project's options. */
record Formatting(Document document) {
  List<TextEdit> whole() {
    return lines(1, Integer.MAX_VALUE);
  }

  /** A selection that ends at the start of a line does not include that line. */
  List<TextEdit> selection(Range range) {
    int first = range.getStart().getLine() + 1;
    int last = range.getEnd().getLine() + (range.getEnd().getCharacter() > 0 ? 1 : 0);
    return lines(first, Math.max(first, last));
  }

  private List<TextEdit> lines(int first, int last) {
    SourceText source = document.exactText();
    Disk disk = new Disk(Path.of(""));
    ProjectFiles project = new ProjectFiles(disk, Style.FLAGS);
    try {
      if (!document.isC() || project.excludes(source.name())) {
        return List.of();
      }
      Style style = new Style(project.settingsFor(source.name(), Settings.NONE));
      Headers headers = new HeaderFiles(disk, UTF_8).of(source.name());
      PrettyPrinter.Result result = PrettyPrinter.format(source, style, headers, first, last);
      if (result.refused()) {
        throw new Refusal(result.diagnostics().get(0).message());
      }
      return result.text().equals(source.text()) ? List.of() : List.of(replaceAll(result.text()));
    } catch (Refusal refusal) {
      throw new ResponseErrorException(
          new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null));
    }
  }

  private TextEdit replaceAll(String text) {
    SourceText source = document.analysis().source();
    return new TextEdit(Positions.of(source.span(0, source.text().length())), text);
  }
}
