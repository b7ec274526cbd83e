package translab.lab.format;

import java.util.List;
import java.util.stream.Stream;

/**
 * Programs that earn some points if they all pass.
 *
 * @param name for instance {@code shifts} or {@code hidden/shifts}
 * @param variants those that grading has made of the programs
 */
public record Case(String name, int points, List<Program> programs, List<Program> variants) {
  public static final String VISIBLE = "cases";
  public static final String HIDDEN = "hidden";

  public static boolean isHidden(String name) {
    return name.startsWith(HIDDEN + "/");
  }

  public boolean hasValidProgram() {
    return programs.stream().anyMatch(Program::isValid);
  }

  public Case withVariants(List<Program> made) {
    return new Case(name, points, programs, made);
  }

  /** The programs, and then the variants. */
  public List<Program> all() {
    return Stream.concat(programs.stream(), variants.stream()).toList();
  }
}
