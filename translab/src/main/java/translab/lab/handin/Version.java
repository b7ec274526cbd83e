package translab.lab.handin;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import translab.lab.format.Sources;
import translab.support.cli.Help;

/**
 * One thing in a submission that could be the work.
 *
 * @param place where it is in the submission
 * @param sources the handout, with the student's changes made to it
 * @param depth how many archives it lies in
 * @param release that of the copy that it was made in, if the copy says
 */
public record Version(
    String place, Sources sources, Kind kind, int depth, Optional<String> release) {
  /** The likelier to be the work come first. */
  public enum Kind {
    /** What {@code lab start}, {@code lab export --lab} or {@code lab pack} made for this lab. */
    MADE_FOR_THE_LAB,
    /** Any other folder that holds modules. */
    COPY,
    LOOSE_FILES
  }

  /** An archive beside changed sources is taken for a backup of them. */
  static final Comparator<Version> LIKELIER =
      Comparator.comparingInt(Version::depth).thenComparing(Version::kind);

  /** The outermost one that it lies in. */
  String archive() {
    return Stream.of(place.split("/", -1)).filter(Unpacker::isArchive).findFirst().orElse("");
  }

  public boolean isOfAnotherRelease() {
    return release.isPresent() && !release.get().equals(Help.version());
  }
}
