package translab.support.mini;

import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.machine.Console;
import translab.support.machine.Fault;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.symbol.SymbolTable.Entry;
import translab.support.tool.Job;
import translab.support.tool.Translation;
import translab.support.view.Table;

/**
 * The actions of the one-pass interpreters, minicalc and minicond. After the first error they stop
 * having any effect, but go on checking names.
 */
public final class Interpreter implements Translation {
  private static final class Cell {
    long value;
  }

  private final Job job;
  private final Variables<Cell> variables;

  public Interpreter(Job job) {
    this.job = job;
    this.variables = new Variables<>(job);
  }

  public void declare(Name name, long value) {
    variables.declare(name, new Cell()).value = value;
  }

  /** Reports the name if it is not declared. */
  public void check(Name name) {
    variables.use(name);
  }

  public long valueOf(Name name) {
    return variables.use(name).orElseGet(Cell::new).value;
  }

  public void assign(Name name, long value) {
    variables.use(name).orElseGet(Cell::new).value = value;
  }

  /** Computes {@code x operator y}. A failure is reported at {@code where}. */
  public long apply(long x, Operator operator, long y, Span where) {
    try {
      return isRunning() ? operator.apply(x, y) : 0;
    } catch (Fault fault) {
      job.report(Diagnostic.fault(where, fault.getMessage()));
      return 0;
    }
  }

  public void print(long value) {
    if (isRunning()) {
      console().print(Long.toString(value));
    }
  }

  public void print(byte[] string) {
    if (isRunning()) {
      console().write(Literals.beforeZero(string));
    }
  }

  private boolean isRunning() {
    return job.console().isPresent() && !job.hasErrors();
  }

  private Console console() {
    return job.console().orElseThrow();
  }

  @Override
  public Optional<Table> symbols() {
    Table table = new Table("name", "line", "value");
    for (Entry<Cell> entry : variables.all()) {
      Span span = entry.name().span();
      table.add(
          span,
          entry.name().text(),
          span.line(),
          job.console().isPresent() ? entry.symbol().value : "");
    }
    return Optional.of(table);
  }
}
