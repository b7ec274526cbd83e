package translab.lab.grade;

import java.io.IOException;
import java.util.List;
import translab.lab.check.Build;
import translab.lab.check.Builder;
import translab.lab.check.Exam;
import translab.lab.check.Marks;
import translab.lab.format.Sources;
import translab.lab.handin.Search;
import translab.lab.handin.Submission;
import translab.lab.handin.Unusable;
import translab.lab.handin.Version;
import translab.lab.solution.Stages;
import translab.lab.system.Quotation;
import translab.support.cli.Refusal;

/** Marks changes to our translators, and answers that our translators run. */
final class SourcesMarker extends Marker {
  private static final int MOST_OTHERS = 3;

  private final Builder builder;
  private final Search.Given given;
  private final Build handout;

  /** Builds the handout first, so that a fault of this machine is not marked as everyone's. */
  SourcesMarker(Stages stages, Exam exam) throws IOException, Refusal {
    super(exam);
    Sources start = stages.start();
    builder = new Builder(stages.checkout(), exam.lab());
    given = new Search.Given(exam.lab(), builder.modules(), start, stages.ours());
    try (Build ours = builder.buildAndKeep(start).orRefuse(exam.lab())) {
      handout = builder.build(start, ours, exam.sandbox()).orRefuse(exam.lab());
    }
  }

  @Override
  Sources work(Submission submission) throws Unusable {
    return Search.in(submission, given).work().sources();
  }

  /** A mark of 0 stands only if nothing else in the submission could be the work. */
  @Override
  Marks mark(Submission submission) throws IOException, Unusable {
    Search.Found found = Search.in(submission, given);
    Marks marks = mark(found.work());
    if (marks.score() > 0) {
      return found.others().isEmpty()
          ? marks
          : marks.withRemark(instead(found.work(), found.others().get(0)));
    }
    for (Version other : found.others().stream().limit(MOST_OTHERS).toList()) {
      Marks second = mark(other);
      if (!marks.problem().isEmpty()
          && (second.score() > 0 || other.kind() == Version.Kind.LOOSE_FILES)) {
        throw new Unusable(
            "has work in %s that %s, and other work in %s"
                .formatted(found.work().place(), marks.problem(), other.place()),
            "put them together, or remove the one that is not to be marked");
      } else if (second.score() > 0) {
        return second.withRemark(instead(other, found.work()));
      }
    }
    if (!found.doubts().isEmpty()) {
      throw found.doubts().get(0);
    }
    return found.isChanged() ? marks : marks.withRemark("has no changes");
  }

  private static String instead(Version marked, Version other) {
    return Quotation.printable(
        "was marked in " + marked.place() + ", and has other work in " + other.place());
  }

  private Marks mark(Version version) throws IOException {
    List<String> fixed = exam.lab().fixed();
    Sources work = version.sources().without(fixed).with(given.handout().within(fixed));
    if (!version.isOfAnotherRelease()) {
      return mark(work, exam);
    }
    String release = Quotation.printable("is from translab " + version.release().orElseThrow());
    Exam lenient = exam.withoutTranscripts();
    String remark =
        exam.regression().isPresent() ? release + ", so messages were not compared" : "";
    Marks marks = mark(work, lenient);
    if (marks.problem().equals(Build.FAILED) && !work.equals(version.sources())) {
      return mark(version.sources(), lenient)
          .withRemark(
              release
                  + ", so messages were not compared, and it keeps its own version of the fixed files");
    }
    return marks.withRemark(remark);
  }

  private Marks mark(Sources work, Exam paper) throws IOException {
    try (Build build = builder.build(work, handout, paper.sandbox())) {
      return build.succeeded()
          ? new Marks(run(paper, build.translator(), work), "", "", build.messages())
          : new Marks(paper.notRun(), build.problem(), "", build.messages());
    }
  }

  @Override
  public void close() {
    handout.close();
  }
}
