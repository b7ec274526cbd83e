package translab.triangle;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import translab.support.source.Name;

/** What the checker tells the encoder: the symbol that each identifier in the tree stands for. */
final class Bindings {
  private final IdentityHashMap<Name, Symbol> symbols = new IdentityHashMap<>();
  private final List<Symbol> declared = new ArrayList<>();

  void declare(Symbol symbol) {
    declared.add(symbol);
    bind(symbol.name, symbol);
  }

  void bind(Name occurrence, Symbol symbol) {
    symbols.put(occurrence, symbol);
  }

  Symbol of(Name occurrence) {
    return symbols.get(occurrence);
  }

  /** All that the program declares. */
  List<Symbol> declared() {
    return declared;
  }
}
