package translab.lab.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import translab.lab.format.Bound;
import translab.lab.format.Program;
import translab.lab.system.Quotation;
import translab.lab.system.Subprocess;

/**
 * Compares a run with what its program must do. The wording of an error is the student's, so it is
 * not judged.
 */
public record Judge(Program program, Subprocess.Result result) {
  private Program.Expected expected() {
    return program.expected();
  }

  public Optional<String> failure() {
    return result
        .stopped()
        .or(this::wrongStatus)
        .or(this::wrongLine)
        .or(this::wrongOutput)
        .or(this::numberTooLarge);
  }

  private Optional<String> wrongStatus() {
    return result.status() == expected().status()
        ? Optional.empty()
        : Optional.of(
            "expected " + ending(expected().status()) + ", got " + ending(result.status()));
  }

  private static String ending(int status) {
    return switch (status) {
      case 0 -> "success";
      case 1 -> "an error in the program (exit 1)";
      case 2 -> "a crash or a wrong option (exit 2)";
      case 3 -> "a run-time error (exit 3)";
      default -> "exit " + status;
    };
  }

  private Optional<String> wrongLine() {
    List<Integer> lines = linesOfFirstError();
    if (expected().line() == 0 || lines.contains(expected().line())) {
      return Optional.empty();
    }
    return Optional.of(
        lines.isEmpty()
            ? "expected a message like '%s:%d: error: '"
                .formatted(program.fileName(), expected().line())
            : "expected the first error on line " + expected().line() + ", not " + lines.get(0));
  }

  /** An error may stand at its cause, with a note where the parser stopped. Both lines count. */
  private List<Integer> linesOfFirstError() {
    String place = Pattern.quote(program.fileName()) + ":(\\d{1,9}):(?:\\d{1,9}:)? ?";
    Matcher message = Pattern.compile(place + "(error|warning|note)").matcher(result.errors());
    List<Integer> lines = new ArrayList<>();
    while (message.find()) {
      if (message.group(2).equals(lines.isEmpty() ? "error" : "note")) {
        lines.add(Integer.parseInt(message.group(1)));
      } else if (!lines.isEmpty()) {
        break;
      }
    }
    return lines;
  }

  private Optional<String> wrongOutput() {
    int line = firstDifference();
    return line == 0 ? Optional.empty() : Optional.of("the output differs on line " + line);
  }

  /** A line that gives a bounded number is not part of the output that is compared. */
  public Stream<String> comparedOutput() {
    return result
        .output()
        .lines()
        .filter(line -> expected().bounds().stream().allMatch(b -> b.numberIn(line).isEmpty()));
  }

  private int firstDifference() {
    return expected()
        .output()
        .map(text -> firstDifference(text.lines(), comparedOutput()))
        .orElse(0);
  }

  /** Counts from 1, and is 0 if there is none. A newline at the very end makes no difference. */
  static int firstDifference(Stream<String> wanted, Stream<String> actual) {
    return 1 + Arrays.mismatch(wanted.toArray(), actual.toArray());
  }

  private Optional<String> numberTooLarge() {
    for (Bound bound : expected().bounds()) {
      Optional<Long> number = numberFor(bound);
      if (number.isEmpty() || number.get() > bound.most()) {
        String actual = number.map(String::valueOf).orElse("no such number");
        return Optional.of(
            "expected at most " + bound.most() + " " + bound.label() + ", got " + actual);
      }
    }
    return Optional.empty();
  }

  public Optional<Long> numberFor(Bound bound) {
    return bound.numberIn(result.errors()).or(() -> bound.numberIn(result.output()));
  }

  String details() {
    int difference = firstDifference();
    String heading = (String.join(" ", program.options()) + " " + program.fileName()).strip();
    StringBuilder text = new StringBuilder();
    text.append(Quotation.of("program: " + heading, program.text().text(), expected().line()));
    if (!program.input().text().isEmpty()) {
      text.append(Quotation.of("input:", program.input().text(), 0));
    }
    if (expected().output().isPresent()) {
      text.append(Quotation.of("expected output:", expected().output().get(), difference));
    }
    if (expected().output().isPresent() || !result.output().isEmpty()) {
      text.append(Quotation.of("actual output:", result.output(), difference));
    }
    return text.append(Quotation.messages("messages:", result.errors())).append('\n').toString();
  }
}
