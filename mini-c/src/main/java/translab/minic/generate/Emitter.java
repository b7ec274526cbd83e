package translab.minic.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import translab.minic.check.Entity;
import translab.minic.check.Scalars;
import translab.minic.ir.Check;
import translab.minic.ir.Function;
import translab.minic.ir.Instruction;
import translab.minic.ir.Layout;
import translab.minic.ir.Operand;
import translab.minic.ir.Operand.Address;
import translab.minic.ir.Operand.Register;
import translab.minic.ir.Operator;
import translab.minic.ir.Storage;
import translab.minic.ir.Type;
import translab.minic.ir.UnaryOperation;
import translab.minic.ir.Value;
import translab.minic.ir.Variable;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.support.source.Name;
import translab.support.source.Span;

/** The code of one function as it grows, with its registers, slots and labels. */
final class Emitter {
  private final List<Instruction> code = new ArrayList<>();
  private final List<Storage.Slot> slots = new ArrayList<>();
  private int registers;
  private int labels;

  /** Whether the code is for the machine, and gets {@link Check} instructions. */
  final boolean hasChecks;

  Emitter(boolean hasChecks) {
    this.hasChecks = hasChecks;
  }

  /** The name is null for a temporary. */
  Register newRegister(CType type, String name) {
    return new Register(registers++, Scalars.typeOf(type), name);
  }

  Register newTemporary(Type type) {
    return new Register(registers++, type, null);
  }

  Address newSlot(CType type, String name) {
    slots.add(new Storage.Slot(slots.size(), name, type.size(), Layouts.alignmentOfVariable(type)));
    return new Address(slots.get(slots.size() - 1), 0);
  }

  int newLabel() {
    return labels++;
  }

  /** Appends an instruction and gives its position. */
  int emit(Instruction instruction) {
    code.add(instruction);
    return code.size() - 1;
  }

  void check(Check check) {
    if (hasChecks) {
      emit(check);
    }
  }

  /** Makes the machine watch the operation that was emitted last. */
  void checkArithmetic(boolean isSigned) {
    if (hasChecks) {
      backpatch(code.size() - 1, new Check.Arithmetic(code.get(code.size() - 1), isSigned));
    }
  }

  /** See {@link Check.Part}. */
  Operand part(Operand pointer, Operand size, Span span) {
    Register result = newTemporary(Type.I64);
    emit(new Check.Part(result, pointer, size, span));
    return result;
  }

  void backpatch(int position, Instruction instruction) {
    code.set(position, instruction);
  }

  void label(int label, Span span) {
    emit(new Instruction.Label(label, span));
  }

  void jump(int label, Span span) {
    emit(new Instruction.Jump(label, span));
  }

  boolean endsWithReturn() {
    return !code.isEmpty() && code.get(code.size() - 1) instanceof Instruction.Return;
  }

  Register unary(UnaryOperation operation, Operand operand, Type to, Span span) {
    Register result = newTemporary(to);
    emit(new Instruction.Unary(result, operation, operand, span));
    return result;
  }

  Register binary(Operand left, Operator operator, Operand right, Span span) {
    Register result = newTemporary(operator.isComparison() ? Type.I32 : left.type());
    emit(new Instruction.Binary(result, left, operator, right, span));
    return result;
  }

  Register load(Type type, Operand address, Span span) {
    Register result = newTemporary(type);
    emit(new Instruction.Load(result, address, false, span));
    return result;
  }

  void store(Operand address, Operand value, Span span) {
    emit(new Instruction.Store(address, value, false, span));
  }

  /** Calls a function with scalars. The result may be null. */
  void call(Register result, String function, Span span, Operand... arguments) {
    emit(
        new Instruction.Call(
            result == null ? null : Value.scalar(result),
            new Address(new Storage.Global(function), 0),
            Stream.of(arguments).map(Value::scalar).toList(),
            false,
            span));
  }

  Operand plus(Operand address, long offset, Span span) {
    if (address instanceof Address known) {
      return known.plus(offset);
    }
    return offset == 0
        ? address
        : binary(address, Operator.ADD, new Operand.Constant(Type.I64, offset), span);
  }

  /** Converts a scalar. A constant is converted at once. */
  Operand convert(Operand value, CType from, CType to, Span span) {
    if (to == BasicType.BOOL && from != BasicType.BOOL) {
      Operand wide = widen(value, from, span);
      return convert(
          binary(wide, Operator.NOT_EQUAL, new Operand.Constant(wide.type(), 0), span),
          BasicType.INT,
          BasicType.CHAR,
          span);
    }
    if (from.isFloating() && to.isInteger()) {
      check(new Check.Fits(value, Scalars.typeOf(to), !Scalars.isUnsigned(to), span));
    }
    Operand result = value;
    for (Scalars.Step step : Scalars.conversion(from, to)) {
      result =
          result instanceof Operand.Constant constant
              ? new Operand.Constant(
                  step.to(), step.operation().apply(constant.type(), step.to(), constant.value()))
              : unary(step.operation(), result, step.to(), span);
    }
    return result;
  }

  /** Nothing narrower than an int is compared, passed or returned. */
  Operand widen(Operand value, CType type, Span span) {
    return type.size() < 4 ? convert(value, type, BasicType.INT, span) : value;
  }

  /** The reverse of {@link #widen}. */
  Operand narrow(Operand value, CType type, Span span) {
    return type.size() < 4
        ? unary(UnaryOperation.TRUNCATE, value, Scalars.typeOf(type), span)
        : value;
  }

  Function function(
      Entity function, List<Value> parameters, Layout result, List<Variable> variables) {
    Name name = function.name();
    return new Function(
        name.text(),
        function.isExported(),
        parameters,
        result,
        slots,
        registers,
        code,
        variables,
        name.span());
  }
}
