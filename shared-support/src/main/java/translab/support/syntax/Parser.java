package translab.support.syntax;

import translab.support.diagnostic.Diagnostic;
import translab.support.source.Span;
import translab.support.tool.Job;

/**
 * What every generated parser extends. A grammar has no error handling of its own: {@link Syntax}
 * runs it, and recovers by running fresh parsers over mended tokens.
 *
 * @param <T> what the start production returns
 */
public abstract class Parser<T> {
  public static final int MAX_NESTING = 2000;

  /** Set by {@link Syntax} before {@link #parse} is called. */
  protected Job job;

  private int nesting;

  /** Sets up whatever the grammar's actions use, and calls the start production. */
  protected abstract T parse() throws ParseException;

  /** Called just after the token that opens a construct which can contain itself. */
  protected final void enter() {
    if (++nesting > MAX_NESTING) {
      throw job.diagnostics()
          .abandon(
              Diagnostic.error(last(), "this is nested more than 2,000 levels deep")
                  .help("break it into smaller parts"));
    }
  }

  /** Called at the end of a construct that called {@link #enter}. */
  protected final void leave() {
    nesting--;
  }

  /** The span of the token just consumed. */
  protected final Span last() {
    return getToken(0).span();
  }

  /** The span of the token about to be consumed. */
  protected final Span next() {
    return getToken(1).span();
  }

  /** The span from {@code first} to the token just consumed. */
  protected final Span from(Span first) {
    return first.through(last());
  }

  // JavaCC writes the rest.

  public abstract Token getToken(int ahead);

  public abstract Token getNextToken();

  public abstract ParseException generateParseException();
}
