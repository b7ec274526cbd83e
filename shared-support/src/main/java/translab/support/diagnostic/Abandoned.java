package translab.support.diagnostic;

/** Unwinds a translation that has met a limit. The reason is already among its diagnostics. */
public final class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1;

  Abandoned() {}
}
