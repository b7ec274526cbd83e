package translab.lab.grade;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import translab.lab.check.Marks;
import translab.lab.format.Sources;
import translab.lab.handin.Names;
import translab.lab.handin.Submission;
import translab.lab.solution.Stages;
import translab.lab.system.Bytes;
import translab.support.cli.Refusal;

/**
 * Finds work that is the same as other work, and lays it out for tools that find what is only
 * similar.
 */
public final class Copies {
  public static final String SUBMISSIONS = "submissions";
  public static final String BASE = "base";
  private static final String MODEL = "the model solution";
  private static final int MOST_NAMED = 5;

  private final Map<String, String> fingerprints = new HashMap<>();
  private final Map<String, List<String>> owners = new HashMap<>();
  private final Sources start;
  private final Optional<Path> folder;

  private Copies(Sources start, Optional<Path> folder) {
    this.start = start;
    this.folder = folder;
  }

  /** Reads each submission. With a folder, it also writes there the files that each has changed. */
  public static Copies among(
      List<Submission> submissions, Marker marker, Stages stages, Optional<Path> folder)
      throws IOException, Refusal {
    Copies copies = new Copies(stages.start(), folder);
    if (stages.solutionApplies() && marker instanceof SourcesMarker) {
      copies.add(MODEL, stages.solved().differingFrom(copies.start));
    }
    for (Submission submission : submissions) {
      copies.add(submission.name(), marker.workIfFound(submission).differingFrom(copies.start));
    }
    return copies;
  }

  private void add(String name, Sources changed) throws IOException {
    Fingerprint.of(changed, start)
        .ifPresent(
            fingerprint -> {
              fingerprints.put(name, fingerprint);
              owners.computeIfAbsent(fingerprint, key -> new ArrayList<>()).add(name);
            });
    if (folder.isPresent()) {
      Bytes.NONE.writeTo(folder.get().resolve(Reports.MARK));
      write(changed, folder.get().resolve(SUBMISSIONS).resolve(Names.fitting(name)));
      write(start.where(changed.paths()::contains), folder.get().resolve(BASE));
    }
  }

  /** MOSS takes no folders within a submission. */
  private static void write(Sources files, Path folder) throws IOException {
    for (String path : files.paths()) {
      String name =
          path.replaceFirst("/src/main/(java/translab/[^/]+|javacc)/", "/").replace('/', '-');
      files.get(path).writeTo(folder.resolve(Names.fitting(name)));
    }
  }

  /** A note for the instructor. Work that earns nothing needs none. */
  public Optional<String> note(Outcome outcome) {
    String name = outcome.submission().name();
    List<String> others =
        owners.getOrDefault(fingerprints.get(name), List.of()).stream()
            .filter(other -> !other.equals(name))
            .toList();
    if (others.isEmpty() || outcome.marks().map(Marks::score).orElse(0) == 0) {
      return Optional.empty();
    }
    String more =
        others.size() > MOST_NAMED ? " and " + (others.size() - MOST_NAMED) + " more" : "";
    return Optional.of(
        "apart from names, comments and layout, is the same as "
            + others.stream().limit(MOST_NAMED).collect(joining(", "))
            + more);
  }
}
