package translab.minic.check;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import translab.minic.preprocess.Packing;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.Expr;
import translab.minic.tree.StructType;
import translab.minic.tree.TranslationUnit;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.symbol.SymbolTable;
import translab.support.tool.Job;

/**
 * What the parts of the checker share. They also reach each other through it, since a declaration
 * can contain an expression, and an expression can contain a type.
 */
final class Context {
  final Job job;
  final CheckedUnit unit;
  final SymbolTable<Symbol> symbols;
  final Tags tags;
  final TypeBuilder types = new TypeBuilder(this);
  final Conversions conversions = new Conversions(this);
  final Overflows overflows = new Overflows(this);
  final ExpressionChecker expressions = new ExpressionChecker(this);

  /** The function whose body is being checked, or null. */
  Entity function;

  private final Set<String> undeclared = new HashSet<>();

  /** Null until it is needed, since it reads the whole program. */
  private UndeclaredNames undeclaredNames;

  Context(TranslationUnit tree, Packing packing, Job job) {
    this.job = job;
    this.unit = new CheckedUnit(tree);
    this.symbols =
        SymbolTable.<Symbol>caseSensitive().recordingIn(job.crossReference(), symbol -> symbol);
    this.tags = new Tags(this, packing);
  }

  void openScope() {
    symbols.openScope();
    tags.table.openScope();
  }

  void closeScope() {
    symbols.closeScope();
    tags.table.closeScope();
  }

  boolean isInFunction() {
    return function != null;
  }

  /** What the innermost scope alone declares a name to be, or null. */
  Symbol inThisScope(Name name) {
    return symbols.findLocal(name.text()).map(SymbolTable.Entry::symbol).orElse(null);
  }

  /** Declares a name that its scope can have only once. */
  void declare(Name name, Symbol symbol) {
    symbols.duplicate(name).ifPresent(error -> report(NameErrors.declaredTwice(name, error)));
    symbols.declare(name, symbol);
    unit.bindings().declare(name, symbol);
  }

  /** A name that is not declared is reported only the first time. */
  Optional<Symbol> resolve(Name name) {
    Optional<Symbol> symbol = symbols.resolve(name);
    if (symbol.isEmpty() && undeclared.add(name.text())) {
      undeclaredNames = undeclaredNames == null ? new UndeclaredNames(this) : undeclaredNames;
      job.report(undeclaredNames.explain(name));
    }
    return symbol;
  }

  /** {@code Nod *n;} is read as a product if Nod is not declared. Then n is no second mistake. */
  void allowUndeclared(Expr operand) {
    if (operand instanceof Expr.Identifier identifier) {
      undeclared.add(identifier.name().text());
    } else if (operand instanceof Expr.Unary unary) {
      allowUndeclared(unary.operand());
    } else if (operand instanceof Expr.Subscript subscript) {
      allowUndeclared(subscript.array());
    }
  }

  /** A member that is not declared is reported only the first time, too. */
  Optional<StructType.Member> resolve(Name name, StructType struct) {
    StructType.Member member = struct.isComplete() ? struct.named().get(name.text()) : null;
    if (member != null) {
      job.crossReference().use(name, member.name());
    } else if (undeclared.add(struct + "." + (struct.isComplete() ? name.text() : ""))) {
      job.report(NameErrors.noSuchMember(struct, name));
    }
    return Optional.ofNullable(member);
  }

  void report(Diagnostic message) {
    job.report(message);
  }

  /** Reports an error in an expression, and gives something to go on with. */
  Typed wrong(Diagnostic error) {
    job.report(error);
    return Typed.wrong(error.span());
  }

  /** Reports an error in a type, and gives something to go on with. */
  CType wrongType(Diagnostic error) {
    job.report(error);
    return BasicType.ERROR;
  }
}
