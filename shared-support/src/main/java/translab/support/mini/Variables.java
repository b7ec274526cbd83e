package translab.support.mini;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import translab.support.source.Name;
import translab.support.symbol.Meaning;
import translab.support.symbol.SymbolTable;
import translab.support.symbol.SymbolTable.Entry;
import translab.support.tool.Job;

/**
 * The symbol table of the two mini compilers. It has one scope and two rules: an undeclared name is
 * reported once, and a name that is declared again gets a warning.
 *
 * @param <S> the symbol: what a translator keeps for each variable
 */
public final class Variables<S extends Meaning> {
  private final Job job;
  private final SymbolTable<S> table;
  private final Set<String> reported = new HashSet<>();

  public Variables(Job job) {
    this.job = job;
    this.table = SymbolTable.<S>caseSensitive().recordingIn(job.crossReference(), symbol -> symbol);
  }

  /** Declares the name as the symbol, and returns that. A name declared again keeps its symbol. */
  public S declare(Name name, S symbol) {
    Optional<Entry<S>> earlier = table.findLocal(name.text());
    if (earlier.isPresent()) {
      job.report(ContextErrors.declaredAgain(name, earlier.get().name()));
      return table.resolve(name).orElseThrow();
    }
    table.declare(name, symbol);
    return symbol;
  }

  /** The symbol for a use of a name. If there is none, an error is reported. */
  public Optional<S> resolve(Name name) {
    Optional<S> symbol = table.resolve(name);
    if (symbol.isEmpty() && reported.add(name.text())) {
      job.report(ContextErrors.undeclared(name, table));
    }
    return symbol;
  }

  /** The symbol, if the name is declared already. Nothing is reported. */
  public Optional<S> find(Name name) {
    return table.find(name.text());
  }

  public List<Entry<S>> all() {
    return table.locals();
  }
}
