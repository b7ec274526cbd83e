package translab.minic.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import translab.minic.ir.Operator;
import translab.minic.preprocess.Headers;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.Declarator;
import translab.minic.tree.Expr;
import translab.minic.tree.TranslationUnit;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.symbol.Bindings;
import translab.support.view.Table;

/**
 * A tree, with what the checker found out about it.
 *
 * @param bindings the symbol for the name in each declarator
 * @param types of each expression, as it is before any conversion
 * @param values the checked form of each expression that is part of a statement; for the variable
 *     length of an array, its assignment to a hidden variable
 * @param constants the value of each operation on integers that is known before the program runs
 * @param noReturn the functions that are declared {@code _Noreturn}
 * @param statics the objects that this unit defines and that exist for the whole run
 */
public record CheckedUnit(
    TranslationUnit tree,
    Bindings<Symbol> bindings,
    Map<Expr, CType> types,
    Map<Expr, Typed> values,
    Map<Typed, Long> constants,
    Set<String> noReturn,
    List<Entity> statics) {
  CheckedUnit(TranslationUnit tree) {
    this(
        tree,
        new Bindings<>(),
        new IdentityHashMap<>(),
        new IdentityHashMap<>(),
        new IdentityHashMap<>(),
        new HashSet<>(),
        new ArrayList<>());
  }

  /** The size of a complete type, as a long. */
  public Typed sizeOf(CType type, Span span) {
    if (!(type instanceof CType.Array array && array.hasVariableSize())) {
      return new Typed.Constant(type.size(), BasicType.LONG, span);
    }
    Typed length =
        values.get(array.written()) instanceof Typed.Assign hidden
            ? new Typed.Read(hidden.place(), BasicType.LONG, span)
            : new Typed.Constant(array.length(), BasicType.LONG, span);
    return new Typed.Binary(
        length, Operator.MULTIPLY, sizeOf(array.element(), span), BasicType.LONG, span);
  }

  /** What to evaluate when a declarator is reached: the variable lengths of its arrays. */
  public List<Typed> lengthsIn(Declarator declarator) {
    List<Typed> lengths = new ArrayList<>();
    for (Declarator.Derivation derivation : declarator.derivations()) {
      if (derivation instanceof Declarator.ArrayOf array && values.containsKey(array.length())) {
        lengths.add(values.get(array.length()));
      }
    }
    return lengths;
  }

  /** A function that has a prototype stands where it is defined, above its own variables. */
  private List<Symbol> inSourceOrder() {
    Map<SourceText, List<Symbol>> byFile = new LinkedHashMap<>();
    for (Symbol symbol : bindings.declared()) {
      byFile.computeIfAbsent(symbol.name().span().source(), it -> new ArrayList<>()).add(symbol);
    }
    byFile
        .values()
        .forEach(all -> all.sort(Comparator.comparingInt(it -> it.name().span().start())));
    return byFile.values().stream().flatMap(List::stream).toList();
  }

  /** The table that {@code -S} prints. */
  public Table symbols() {
    Table table = new Table("line", "name", "kind", "type", "storage");
    for (Symbol symbol : inSourceOrder()) {
      Span span = symbol.name().span();
      if (!Headers.isBuiltIn(span.source())) {
        String storage =
            symbol instanceof Entity entity
                ? entity.storage()
                : symbol instanceof Symbol.EnumConstant constant ? "= " + constant.value() : "";
        table.add(
            span,
            span.line(),
            symbol.name().text(),
            symbol.category().name().toLowerCase(Locale.ROOT),
            symbol.type(),
            storage);
      }
    }
    return table;
  }
}
