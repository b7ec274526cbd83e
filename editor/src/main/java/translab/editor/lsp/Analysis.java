package translab.editor.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import translab.support.cli.Disk;
import translab.support.cli.Sources;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.symbol.CrossReference;
import translab.support.symbol.CrossReference.Declaration;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Lexeme;
import translab.support.tool.Settings;
import translab.support.tool.Tool;

/** What a translator finds in one version of a document. The program is never run. */
record Analysis(
    SourceText source,
    List<Diagnostic> messages,
    List<Lexeme> tokens,
    List<Declaration> declarations,
    Extents extents) {
  /** One place where a name is declared or used. */
  record Occurrence(Span span, Declaration declaration) {
    boolean declares() {
      return span.equals(declaration.name().span());
    }
  }

  static Analysis of(SourceText source, Tool tool) {
    List<Lexeme> tokens = new ArrayList<>();
    Extents extents = new Extents(source);
    Job job =
        new Job(source, Settings.NONE.with(Flags.CHECK))
            .withIncludes(new Sources(tool, new Disk(Path.of(""))))
            .withCrossReference(CrossReference.recording())
            .withParseListener(extents)
            .withTokenListener(tokens::add);
    job.runOn(tool);
    return new Analysis(
        source, job.diagnostics().inOrder(), tokens, job.crossReference().declarations(), extents);
  }

  static Analysis empty(SourceText source) {
    return new Analysis(source, List.of(), List.of(), List.of(), new Extents(source));
  }

  /** Whether a span is in this document, and not in a file that it includes. */
  boolean contains(Span span) {
    return span != null && span.source().equals(source);
  }

  /** The names in this document. */
  Stream<Occurrence> occurrences() {
    return declarations.stream()
        .flatMap(Analysis::occurrencesOf)
        .filter(name -> contains(name.span()));
  }

  /** In any file, starting with the declaration itself if the program has one. */
  static Stream<Occurrence> occurrencesOf(Declaration declaration) {
    return Stream.concat(Stream.ofNullable(declaration.name().span()), declaration.uses().stream())
        .distinct()
        .map(span -> new Occurrence(span, declaration));
  }

  /** The name that the cursor is in, or just after. */
  Optional<Occurrence> nameAt(int offset) {
    return occurrences()
        .filter(name -> name.span().start() <= offset && offset <= name.span().end())
        .findFirst();
  }
}
