package translab.pascaltvi.generate;

import java.util.Locale;
import translab.pascaltvi.check.ContextErrors;
import translab.pascaltvi.check.Symbol.Kind;
import translab.pascaltvi.check.Symbol.Subprogram;
import translab.pascaltvi.check.Symbol.Variable;
import translab.pascaltvi.check.Type;
import translab.pascaltvi.check.Type.Scalar;
import translab.pascaltvi.generate.Expression.Value;
import translab.pascaltvi.machine.Opcode;
import translab.pascaltvi.machine.Operand;
import translab.pascaltvi.machine.Quadruple;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.syntax.Token;
import translab.support.tool.Flag;

/** The actions for the leaves of an expression: constants, names and array elements. */
public final class Factors extends Actions {
  public static final Flag UNCHECKED =
      Flag.toggle(null, "unchecked", "do not check subscripts: the course's code");
  public static final Flag CHECK_BOUNDS =
      Flag.toggle(null, "check-bounds", "check subscripts, even if --unchecked is given too");

  private final Calls calls;

  public Factors(Compilation compilation, Calls calls) {
    super(compilation);
    this.calls = calls;
  }

  public Reference beginSubscript32(Reference name) {
    action(32, "begin a subscript");
    if (name.symbol() instanceof Variable variable && variable.type() instanceof Type.Array) {
      return name;
    }
    if (!name.isUnknown()) {
      errors.report(ContextErrors.notAnArray(name.span(), name.symbol()));
    }
    return name.unknown();
  }

  public Reference endSubscript33(Reference name, Expression subscript, Span bracket) {
    Span span = name.span().through(bracket);
    action(33, "compute an offset", span);
    pop(2);
    Value index = checks.number(subscript);
    if (index.isReal()) {
      errors.report(ContextErrors.realSubscript(index.span()));
    }
    if (!(name.variable().type() instanceof Type.Array array)) {
      return push(name);
    }
    Operand offset = code.create();
    checkBounds(name.variable(), array, index, offset);
    code.emit(Opcode.SUB, code.inCell(index.place()), Operand.integer(array.low()), offset);
    return push(new Reference(name.symbol(), offset, span));
  }

  /** A function's name alone calls it. The reference is then to the cell with the result. */
  public Reference noSubscript34(Reference name) {
    action(34, "no subscript");
    if (!(name.symbol() instanceof Subprogram subprogram)) {
      return name;
    }
    if (subprogram.kind() != Kind.FUNCTION) {
      errors.report(ContextErrors.notAValue(name.span(), subprogram));
      return name.unknown();
    }
    Value result = calls.callBareFunction52(subprogram, name.span());
    int offset = result.place().value();
    Variable cell =
        new Variable(subprogram.name(), Kind.TEMPORARY, result.type(), code.isGlobal(), offset);
    return new Reference(cell, name.span());
  }

  public Reference name46(Name name) {
    action(46, "push a name");
    return push(new Reference(scopes.resolve(name), name.span()));
  }

  public Value integer46(Token digits) {
    action(46, "push a constant");
    int value = checks.integer(digits);
    return push(
        value == Checks.TOO_LARGE
            ? Value.unknown(digits.span())
            : new Value(Scalar.INTEGER, Operand.integer(value), digits.span()));
  }

  /** The original TVI reads an exponent only after a small 'e'. */
  public Value real46(Token numeral) {
    action(46, "push a constant");
    Operand constant = Operand.real(numeral.image.toLowerCase(Locale.ROOT));
    if (constant.isInfinite()) {
      errors.report(ContextErrors.realTooLarge(numeral.span()));
    }
    return push(new Value(Scalar.REAL, constant, numeral.span()));
  }

  /** An element is copied. A variable is not: the quadruple that uses it will read it. */
  public Value fetch48(Reference reference) {
    action(48, "fetch a value", reference.span());
    pop(1);
    Operand place =
        reference.isElement()
            ? code.compute(Opcode.LOAD, reference.place(), reference.offset())
            : reference.place();
    Reference origin = reference.symbol().kind() == Kind.TEMPORARY ? null : reference;
    return push(new Value(reference.type(), place, origin, reference.span()));
  }

  /** Some CS331 programs use subscripts out of range, so the check can be left out. */
  private void checkBounds(Variable variable, Type.Array array, Value index, Operand scratch) {
    Operand i = index.place();
    if (i.mode() == Operand.Mode.INTEGER) {
      if (array.low() <= i.value() && i.value() <= array.high()) {
        return;
      }
      job.report(ContextErrors.subscriptOutOfRange(index.span(), variable, i.value()));
    }
    if (job.settings().has(CHECK_BOUNDS) || !job.settings().has(UNCHECKED)) {
      // TVI has no instruction that fails, so the check divides by zero.
      int failure = code.next() + 2;
      code.emit(Opcode.BLT, i, Operand.integer(array.low()), code.label(failure));
      code.emit(Opcode.BLE, i, Operand.integer(array.high()), code.label(failure + 1));
      code.emit(
          new Quadruple(
              Opcode.DIV, i, Operand.integer(0), scratch, ContextErrors.subscriptRule(variable)));
    }
  }
}
