package translab.lab.solution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FilenameUtils;
import translab.lab.check.Build;
import translab.lab.check.Builder;
import translab.lab.format.Lab;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.lab.system.Quotation;
import translab.support.cli.Refusal;

/**
 * Merges those of a lab's patches that no longer apply. One that cannot be merged stays as it is.
 */
public record Merge(Stages stages, Repository repository) {
  /** Says whether any patch was rewritten. The refusal says what to do about those that failed. */
  public boolean run() throws IOException, Refusal {
    boolean rewritten =
        Files.exists(lab().solution())
            && merge(new Patch(lab().solution()), stages.start(), "the solution", "");
    Sources solved = stages.solved();
    List<String> faults = new ArrayList<>();
    for (String kind : List.of(Lab.WRONG, Lab.RIGHT)) {
      for (Path file : lab().otherSolutions(kind)) {
        String word = FilenameUtils.getBaseName(Folders.name(file));
        try {
          rewritten |=
              merge(
                  new Patch(file),
                  solved,
                  "the " + kind + " solution " + word,
                  " --" + kind + " " + word);
        } catch (Refusal fault) {
          faults.add(fault.getMessage());
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new Refusal(String.join("\n      ", faults));
    }
    return rewritten;
  }

  private Lab lab() {
    return stages.lab();
  }

  private boolean merge(Patch patch, Sources base, String name, String option)
      throws IOException, Refusal {
    if (patch.appliesTo(base)) {
      return false;
    }
    for (Lab earlier : stages.earlierLabs()) {
      repository.rememberVersionsOf(earlier.solution(), stages.checkout());
    }
    repository.rememberVersionsOf(lab().solution(), stages.checkout());
    Repository.Merged merged = repository.merge(patch, base);
    if (!merged.trouble().isEmpty()) {
      throw new Refusal(name + " does not merge\n" + merged.trouble() + advice(option));
    }
    if (merged.sources().equals(base)) {
      throw new Refusal("the sources already hold " + name);
    }
    Bytes text = Patch.text(patch.description(), base, merged.sources());
    try (Build build = new Builder(stages.checkout(), lab()).buildAndKeep(merged.sources())) {
      if (build.problem().equals(Build.FAILED)) {
        String messages = Quotation.messages("messages:", build.messages());
        throw new Refusal(name + " merges, but then does not build\n" + messages + advice(option));
      }
    }
    patch.save(text);
    return true;
  }

  private String advice(String option) {
    return """
      The patch is unchanged. To bring it up to date:
        translab lab start %1$s --solved
        %3$s in work/%1$s
        translab lab record %1$s --from work/%1$s%2$s\
    """
        .formatted(
            lab().name(),
            option,
            option.isEmpty() ? "correct the sources" : "make the mistake again");
  }
}
