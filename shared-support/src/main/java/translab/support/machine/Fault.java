package translab.support.machine;

import java.util.ArrayList;
import java.util.List;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Span;

/** A run-time error. A machine says what went wrong, and {@link FaultReport} adds where. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private String help;
  private final transient List<Diagnostic.Note> notes = new ArrayList<>();

  public Fault(String message) {
    this(message, null);
  }

  public Fault(String message, String help) {
    super(message, null, false, false);
    this.help = help;
  }

  /** A next step, or null. */
  public String help() {
    return help;
  }

  /** Adds a place that has to do with the fault. */
  public Fault note(Span span, String text) {
    notes.add(new Diagnostic.Note(span, text));
    return this;
  }

  List<Diagnostic.Note> notes() {
    return notes;
  }

  /** Gives it this advice, which may be null, unless it has some. */
  public Fault orHelp(String advice) {
    help = help == null ? advice : help;
    return this;
  }
}
