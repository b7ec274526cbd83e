package translab.minic.machine;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import translab.minic.ir.Type;
import translab.support.diagnostic.Diagnostic;
import translab.support.machine.Console;
import translab.support.source.Span;
import translab.support.text.Text;

/** What the machine says of a program that can go on. It speaks once for each place. */
final class Warnings {
  private final Console console;
  private final Set<Span> given = new HashSet<>();

  Warnings(Console console) {
    this.console = console;
  }

  Warnings(Warnings original, Console console) {
    this(console);
    given.addAll(original.given);
  }

  void overflow(Span span, Type type, Supplier<String> operation, long result) {
    if (given.add(span)) {
      console.warn(
          Diagnostic.warning(
                  span,
                  "signed overflow: %s does not fit in %d bits, and became %s"
                      .formatted(operation.get(), type.bits(), Long.toString(result)))
              .help(
                  type == Type.I32
                      ? "C does not define the result; use 'long', or 'unsigned' if it should wrap"
                      : "C does not define the result; use 'unsigned long' if it should wrap"));
    }
  }

  void misfit(Span span, Type type, boolean isSigned) {
    if (given.add(span)) {
      console.warn(
          Diagnostic.warning(
                  span,
                  "this real does not fit in %s integer of %d bits"
                      .formatted(isSigned ? "a signed" : "an unsigned", type.bits()))
              .help("C does not define the result; keep it as a real, or test its range first"));
    }
  }

  void wideShift(Span span, Type type, long count) {
    if (given.add(span)) {
      console.warn(
          Diagnostic.warning(
                  span, "this shifts a value of %d bits by %d".formatted(type.bits(), count))
              .help("C defines only shifts by 0 to " + (type.bits() - 1)));
    }
  }

  void noDisk(Span span, String file) {
    if (given.add(span)) {
      console.warn(
          Diagnostic.warning(
                  span,
                  Text.quote(file) + " cannot be opened, because files are kept in memory here")
              .help(
                  "a program can read only the files that it has written; on the command line it has real ones"));
    }
  }
}
