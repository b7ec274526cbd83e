package translab.support.testing;

import java.util.List;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.symbol.CrossReference;
import translab.support.tool.Job;
import translab.support.tool.Settings;
import translab.support.tool.Tool;

/** What a translator tells an editor about names. */
public final class CrossReferences {
  private CrossReferences() {}

  public static Job translate(Tool tool, String program) {
    Job job =
        new Job(new SourceText("program", program), Settings.NONE)
            .withCrossReference(CrossReference.recording());
    job.runOn(tool);
    return job;
  }

  /** Each declaration of the program, with its meaning and the lines that use it. */
  public static List<String> declarations(Job job) {
    return job.crossReference().declarations().stream()
        .filter(declared -> declared.name().span() != null)
        .map(
            declared ->
                declared.meaning().category()
                    + " "
                    + declared.name().text()
                    + ": "
                    + declared.meaning().description()
                    + " "
                    + declared.uses().stream().map(Span::line).toList())
        .toList();
  }
}
