package translab.minicond;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import translab.support.diagnostic.Diagnostic;
import translab.support.machine.Console;
import translab.support.machine.Fault;
import translab.support.mini.ContextErrors;
import translab.support.mini.Literals;
import translab.support.mini.Operator;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.symbol.Meaning;
import translab.support.symbol.SymbolTable;
import translab.support.symbol.SymbolTable.Entry;
import translab.support.syntax.Token;
import translab.support.tool.Job;
import translab.support.tool.Translation;
import translab.support.view.Table;

/**
 * The actions of MiniCond.jj. After the first error they compute and print nothing more, but they
 * still check names.
 */
final class Interpreter implements Translation {
  /** A variable. An interpreter keeps the value in the symbol table itself. */
  static final class Symbol implements Meaning {
    long value;

    @Override
    public Category category() {
      return Category.VARIABLE;
    }

    @Override
    public String description() {
      return "integer, 64 bits";
    }
  }

  private final Job job;
  private final SymbolTable<Symbol> variables = SymbolTable.caseSensitive();

  /** The undeclared names that have been reported. Each is reported once. */
  private final Set<String> reported = new HashSet<>();

  Interpreter(Job job) {
    this.job = job;
    variables.recordingIn(job.crossReference(), symbol -> symbol); // for editors
  }

  /** A name that is declared again gets a warning, and keeps its variable. */
  void declare(Token identifier, long value) {
    Name name = identifier.name();
    Optional<Entry<Symbol>> earlier = variables.findLocal(name.text());
    Symbol symbol;
    if (earlier.isPresent()) {
      job.report(ContextErrors.declaredAgain(name, earlier.get().name()));
      symbol = variable(identifier);
    } else {
      symbol = new Symbol();
      variables.declare(name, symbol);
    }
    symbol.value = value;
  }

  /** The variable of this name. An undeclared name is reported, and gets an unused variable. */
  Symbol variable(Token identifier) {
    Optional<Symbol> symbol = variables.resolve(identifier.name());
    if (symbol.isEmpty() && reported.add(identifier.image)) {
      job.report(ContextErrors.undeclared(identifier.name(), variables));
    }
    return symbol.orElse(new Symbol());
  }

  long literal(Token integer) {
    return Literals.integer(integer, job);
  }

  /** Computes {@code x operator y}. A run-time error is reported at {@code where}. */
  long apply(long x, Operator operator, long y, Span where) {
    try {
      return isRunning() ? operator.apply(x, y) : 0;
    } catch (Fault fault) {
      job.report(Diagnostic.fault(where, fault.getMessage()));
      return 0;
    }
  }

  void print(long value) {
    if (isRunning()) {
      console().print(Long.toString(value));
    }
  }

  void printString(Token string) {
    if (isRunning()) {
      console().write(Literals.beforeZero(Literals.string(string.image)));
    }
  }

  /** There is no console when the program is only to be checked. */
  private boolean isRunning() {
    return job.console().isPresent() && !job.hasErrors();
  }

  private Console console() {
    return job.console().orElseThrow();
  }

  @Override
  public Optional<Table> symbols() {
    Table table = new Table("name", "line", "value");
    for (Entry<Symbol> entry : variables.locals()) {
      Span span = entry.name().span();
      Object value = job.console().isPresent() ? entry.symbol().value : "";
      table.add(span, entry.name().text(), span.line(), value);
    }
    return Optional.of(table);
  }
}
