package translab.support.mini;

import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.symbol.SymbolTable;
import translab.support.text.Text;

/** The wording of the messages about names and literals in the mini languages. */
public final class ContextErrors {
  private ContextErrors() {}

  public static Diagnostic undeclared(Name name, SymbolTable<?> table) {
    String advice = "declare it first: int " + name.text() + ";";
    return MiniHabits.table()
        .explain(name)
        .orElseGet(() -> table.undeclared(name, any -> true, advice));
  }

  public static Diagnostic declaredAgain(Name name, Name earlier) {
    return Diagnostic.warning(name.span(), Text.quote(name.text()) + " is declared again")
        .note(earlier.span(), "the earlier declaration is here")
        .help("leave out 'int' to assign to it");
  }

  static Diagnostic tooLarge(Span integer) {
    return Diagnostic.error(integer, Text.quote(integer.text()) + " is too large")
        .help("the largest integer is " + Long.MAX_VALUE);
  }
}
