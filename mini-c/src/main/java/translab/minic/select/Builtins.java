package translab.minic.select;

import translab.minic.ir.Builtin;
import translab.minic.ir.Instruction;
import translab.minic.ir.Type;
import translab.minic.ir.VaList;
import translab.minic.ir.Value;
import translab.minic.x86.Place.Immediate;
import translab.minic.x86.Place.Memory;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Registers;
import translab.minic.x86.Routine;

/** Selects instructions for arrays of variable length, and for {@code va_start}. */
final class Builtins {
  private final Emitter emit;
  private final Places places;

  /** Where a variadic function keeps the registers that it was called with. */
  private Memory saved;

  /** What its named parameters have taken. */
  private Convention parameters;

  Builtins(Emitter emit, Places places) {
    this.emit = emit;
    this.places = places;
  }

  /** The result is false for a call of a real function. */
  boolean select(Instruction.Call call) {
    Builtin builtin = Builtin.calledBy(call);
    if (builtin == Builtin.ALLOCATE) {
      emit.update("sub", rounded(call.arguments().get(0)), Routine.STACK_POINTER);
      emit.write("leaq", Memory.at(Routine.STACK_POINTER, 0), Places.virtual(call.result()));
    } else if (builtin == Builtin.RELEASE) {
      Reg end = rounded(call.arguments().get(1));
      emit.update("add", places.any(call.arguments().get(0).operand()), end);
      emit.write("leaq", Memory.at(end, 0), Routine.STACK_POINTER);
    } else if (builtin == Builtin.VA_START) {
      start(places.memory(call.arguments().get(0).operand()));
    } else {
      return false;
    }
    return true;
  }

  /** The stack pointer stays a multiple of 16. */
  private Reg rounded(Value size) {
    Reg bytes = emit.copyOf(Type.I64, places.any(size.operand()));
    emit.update("add", new Immediate(15), bytes);
    emit.update("and", new Immediate(-16), bytes);
    return bytes;
  }

  /** This comes first in the function. The convention goes on to locate the named parameters. */
  void saveArguments(Convention convention) {
    parameters = convention;
    saved = emit.reserve(VaList.END_OF_REALS);
    for (int i = 0; i < Registers.INTEGER_ARGUMENTS.size(); i++) {
      Reg register = new Reg(Registers.INTEGER_ARGUMENTS.get(i), Type.I64);
      emit.move(Type.I64, register, saved.plus(8L * i));
    }
    for (int i = 0; i < Registers.REAL_ARGUMENTS.size(); i++) {
      Reg register = new Reg(Registers.REAL_ARGUMENTS.get(i), Type.F64);
      emit.move(Type.F64, register, saved.plus(VaList.END_OF_INTEGERS + 16L * i));
    }
  }

  private void start(Memory list) {
    long reals = parameters.usedRegisters().stream().filter(Registers.FOR_REALS::contains).count();
    long integers = parameters.usedRegisters().size() - reals;
    emit.move(Type.I32, new Immediate(8 * integers), list.plus(VaList.NEXT_INTEGER));
    emit.move(
        Type.I32, new Immediate(VaList.END_OF_INTEGERS + 16 * reals), list.plus(VaList.NEXT_REAL));
    storeAddress(Calls.INCOMING.plus(parameters.stackSize()), list.plus(VaList.NEXT_IN_MEMORY));
    storeAddress(saved, list.plus(VaList.SAVED_REGISTERS));
  }

  private void storeAddress(Memory place, Memory to) {
    Reg address = emit.temporary(Type.I64);
    emit.write("leaq", place, address);
    emit.move(Type.I64, address, to);
  }
}
