package translab.lab.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import translab.lab.system.Bytes;
import translab.support.cli.Refusal;

/**
 * A program, and what running it must do. It is held in memory, so nothing that a submission does
 * to files can change it.
 *
 * @param rule the rule of the handout that it tests, or empty
 * @param run the command in {@code bin}, and the options that make it run a program
 * @param kept the words and numbers that its variants must not change
 */
public record Program(
    String rule,
    String fileName,
    Bytes text,
    Bytes input,
    List<String> run,
    List<String> options,
    Expected expected,
    List<String> kept) {
  /**
   * The result that is right.
   *
   * @param output what it must print, if that matters
   * @param line where its first error must be reported, or 0 if that does not matter
   */
  public record Expected(Optional<String> output, int status, int line, List<Bound> bounds) {}

  static Program of(
      String fileName,
      Bytes text,
      Bytes input,
      Optional<String> output,
      Keys keys,
      List<String> run)
      throws Refusal {
    int status = keys.number("status", 0, 0);
    if (status == 0 && keys.optional("line").isPresent()) {
      throw keys.refusal("'line' needs a 'status' other than 0");
    }
    return new Program(
        keys.optional("rule").orElse(""),
        fileName,
        text,
        input,
        keys.command("run", run),
        keys.words("options"),
        new Expected(output, status, keys.number("line", 1, 0), Bound.readAll(keys, "at-most")),
        keys.words("keep"));
  }

  /** The same program with another output, if its output matters. */
  public Program printing(String output) {
    var other =
        new Expected(
            expected.output().map(old -> output),
            expected.status(),
            expected.line(),
            expected.bounds());
    return new Program(rule, fileName, text, input, run, options, other, kept);
  }

  /** Whether it is right, and must run to its end. */
  public boolean isValid() {
    return expected.status() == 0;
  }

  /** The whole command line, from the command's name to the program's. */
  public List<String> words() {
    return Stream.of(run, options, List.of(fileName)).flatMap(List::stream).toList();
  }
}
