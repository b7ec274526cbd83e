package translab.automata.grammar;

import translab.support.diagnostic.Diagnostic;
import translab.support.source.Span;

/** Says why an input cannot be used. */
public final class Rejected extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic reason;

  /** The span and the help may be null. */
  public Rejected(Span span, String message, String help) {
    this(Diagnostic.error(span, message).help(help));
  }

  public Rejected(Diagnostic reason) {
    super(reason.message(), null, false, false);
    this.reason = reason;
  }

  public Diagnostic reason() {
    return reason;
  }
}
