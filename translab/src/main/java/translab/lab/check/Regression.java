package translab.lab.check;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.io.FilenameUtils;
import translab.lab.format.Case;
import translab.lab.format.CaseFiles;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.support.cli.Refusal;

/** What worked before a lab and must still work: its module's examples and transcripts. */
public record Regression(
    String module, List<Case> examples, List<Transcript> transcripts, int points) {
  static final String NAME = "regression";
  private static final String FOLDER = "src/test/cases";

  static Regression read(Checkout checkout, Lab lab, Lab.RegressionRules rules, int usualPoints)
      throws IOException, Refusal {
    Path module = checkout.root().resolve(lab.module());
    Predicate<String> kept = matchesAny(rules.changes()).negate();

    return new Regression(
        lab.module(),
        new CaseFiles(lab, module.resolve("examples"))
            .examples(rules.examples()).stream()
                .filter(example -> kept.test(example.name()))
                .toList(),
        Transcript.readAll(
                module.resolve(FOLDER),
                text -> lab.format() < 3 ? text : Transcript.behaviour(text, rules.examples()))
            .stream()
            .filter(transcript -> kept.test(transcript.name()))
            .toList(),
        rules.points() < 0 ? usualPoints : rules.points());
  }

  private static Predicate<String> matchesAny(List<String> patterns) {
    return name -> patterns.stream().anyMatch(each -> FilenameUtils.wildcardMatch(name, each));
  }

  /** The transcripts that a translator has all the commands for. */
  List<Transcript> transcriptsFor(Translator translator) {
    return translator instanceof Translator.Built built
        ? transcripts.stream().filter(t -> t.needsOnly(built.mainClasses().keySet())).toList()
        : List.of();
  }

  Regression withoutTranscripts() {
    return new Regression(module, examples, List.of(), points);
  }

  Trial brokenBy(Trial example) {
    String reason = example.name() + " worked before; now: " + example.failure().orElseThrow();
    return Trial.failed(NAME, points, reason, example.details());
  }

  /** The first of the transcripts that differ is shown, and the others are named. */
  Trial brokenBy(Transcript first, String difference, List<Transcript> others) {
    String reason = "the test " + first.name() + " worked before, and now gives something else";
    String file = "  transcript: " + module + "/" + FOLDER + "/" + first.name() + ".expected\n";
    String names = others.stream().map(Transcript::name).collect(joining(" "));
    String more = others.isEmpty() ? "" : "  also different: " + names + "\n";
    return Trial.failed(NAME, points, reason, file + difference + more + "\n");
  }
}
