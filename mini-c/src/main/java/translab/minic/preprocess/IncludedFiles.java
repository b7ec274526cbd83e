package translab.minic.preprocess;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.tool.Job;

/** Finds the file that an {@code #include} names. */
final class IncludedFiles {
  private final Job job;
  private final List<String> folders;
  private final Map<String, SourceText> headers = new HashMap<>();

  IncludedFiles(Job job, List<String> folders) {
    this.job = job;
    this.folders = folders;
  }

  /**
   * The operand is {@code "name"} or {@code <name>}. Only the first is sought beside the source.
   */
  SourceText find(PreprocessingToken directive, List<PreprocessingToken> operand) {
    String text = PreprocessingToken.spelling(operand);
    boolean isQuoted =
        operand.size() == 1 && text.length() > 2 && text.startsWith("\"") && text.endsWith("\"");
    int close = isQuoted ? text.length() - 1 : text.startsWith("<") ? text.indexOf('>') : -1;
    if (close < 2 || close != text.length() - 1) {
      throw job.diagnostics().abandon(PreprocessorErrors.badInclude(directive, operand));
    }
    String name = text.substring(1, close);
    Span span = operand.get(0).span().through(operand.get(operand.size() - 1).span());
    String cause = null;
    if (isQuoted) {
      try {
        return job.include(name, directive.span().source());
      } catch (IOException e) {
        cause = e.getMessage();
      }
    }
    Optional<SourceText> found = inFolders(name).or(() -> builtIn(name));
    if (found.isEmpty()) {
      throw job.diagnostics().abandon(PreprocessorErrors.noSuchHeader(span, name, cause));
    }
    return found.get();
  }

  private Optional<SourceText> builtIn(String name) {
    return Optional.of(name)
        .filter(Headers.NAMES::contains)
        .map(it -> headers.computeIfAbsent(it, Headers::read));
  }

  private Optional<SourceText> inFolders(String name) {
    for (String folder : folders) {
      try {
        return Optional.of(job.include(folder + "/" + name, new SourceText("", "")));
      } catch (IOException notThere) {
        // Try the next folder.
      }
    }
    return Optional.empty();
  }
}
