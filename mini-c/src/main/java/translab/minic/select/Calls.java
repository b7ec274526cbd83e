package translab.minic.select;

import java.util.ArrayList;
import java.util.List;
import translab.minic.ir.Builtin;
import translab.minic.ir.Function;
import translab.minic.ir.Instruction.Call;
import translab.minic.ir.Operand;
import translab.minic.ir.Operand.Address;
import translab.minic.ir.Operand.Register;
import translab.minic.ir.Storage.Global;
import translab.minic.ir.Type;
import translab.minic.ir.Value;
import translab.minic.select.Convention.Location;
import translab.minic.x86.Place;
import translab.minic.x86.Place.Immediate;
import translab.minic.x86.Place.Memory;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Place.Target;
import translab.minic.x86.Registers;
import translab.minic.x86.Routine;

/** Selects instructions for both sides of a call, putting values where {@link Convention} says. */
final class Calls {
  /** Above the saved frame pointer and the return address. */
  static final Memory INCOMING = Memory.at(Routine.FRAME_POINTER, 16);

  private static final Memory OUTGOING = Memory.at(Routine.STACK_POINTER, 0);

  private final Emitter emit;
  private final Places places;
  private final BlockMoves blockMoves;
  private final Builtins builtins;

  /** Where the caller wants this function's result, if that is a large struct; otherwise null. */
  private Reg resultAddress;

  private boolean readsErrno;

  Calls(Emitter emit, Places places, BlockMoves blockMoves) {
    this.emit = emit;
    this.places = places;
    this.blockMoves = blockMoves;
    this.builtins = new Builtins(emit, places);
  }

  void call(Call call) {
    if (isSquareRoot(call)) {
      Reg result = Places.virtual(call.result());
      emit.move(places.any(call.arguments().get(0).operand()), result);
      emit.update("sqrt", result, result);
    } else if (!builtins.select(call)) {
      callFunction(call);
    }
  }

  /** The library's sqrt is a single instruction, but that does not set errno. */
  private boolean isSquareRoot(Call call) {
    Global sqrt = new Global("sqrt");
    return call.callee().equals(new Address(sqrt, 0))
        && !readsErrno
        && !places.isDefinedHere(sqrt)
        && call.result() != null
        && call.result().type() == Type.F64
        && call.arguments().size() == 1
        && call.arguments().get(0).operand().type() == Type.F64;
  }

  private void callFunction(Call call) {
    Value returned = call.returned();
    boolean isReturnedInMemory =
        returned != null && Convention.isReturnedInMemory(returned.layout());
    Convention convention = Convention.forArguments();
    List<Location> arguments = new ArrayList<>();
    if (isReturnedInMemory) {
      arguments.add(convention.locate(Value.scalar(returned.operand())));
    }
    call.arguments().forEach(argument -> arguments.add(convention.locate(argument)));
    long stackSize = Routine.roundUp(convention.stackSize(), 16); // as every call needs
    moveStackPointer("sub", stackSize);
    // Memory comes first, because copying a large struct needs argument registers.
    arguments.stream().filter(Location::isInMemory).forEach(this::give);
    arguments.stream().filter(it -> !it.isInMemory()).forEach(this::give);
    transferControl(call, convention.usedRegisters());
    moveStackPointer("add", stackSize);
    if (returned != null && !isReturnedInMemory) {
      take(Convention.forResult().locate(returned));
    }
  }

  /** A variadic function learns from %al how many XMM registers hold arguments. */
  private void transferControl(Call call, List<Integer> argumentRegisters) {
    Place callee = callee(call.callee());
    List<Integer> reads = new ArrayList<>(argumentRegisters);
    if (call.isVariadic()) {
      long reals = reads.stream().filter(Registers.FOR_REALS::contains).count();
      emit.move(new Immediate(reals), new Reg(Registers.AX, Type.I32));
      reads.add(Registers.AX);
    }
    emit.withFixedRegisters("call", reads, Registers.CALLER_SAVED, callee);
  }

  /** A function in a shared library is reached through the procedure linkage table. */
  private Place callee(Operand callee) {
    return callee instanceof Address address && address.base() instanceof Global global
        ? new Target(
            places.isDefinedHere(global) ? global.name() : Places.inLibrary(global) + "@PLT")
        : places.register(callee);
  }

  private void moveStackPointer(String stem, long bytes) {
    if (bytes > 0) {
      emit.update(stem, new Immediate(bytes), Routine.STACK_POINTER);
    }
  }

  void receiveParameters(Function function) {
    readsErrno = function.calls("__errno_location") || function.calls("perror");
    Convention convention = Convention.forArguments();
    if (function.calls(Builtin.VA_START.function)) {
      builtins.saveArguments(convention);
    }
    if (Convention.isReturnedInMemory(function.returnedStruct())) {
      resultAddress = emit.copyOf(Type.I64, convention.take(Type.I64));
    }
    List<Location> parameters = function.parameters().stream().map(convention::locate).toList();
    parameters.stream().filter(it -> !it.isInMemory()).forEach(this::take);
    parameters.stream().filter(Location::isInMemory).forEach(this::take);
  }

  void returnValue(Value value) {
    Convention convention = Convention.forResult();
    if (resultAddress != null) {
      if (value != null) {
        Memory from = places.memory(value.operand());
        blockMoves.copy(from, Memory.at(resultAddress, 0), value.layout().size());
      }
      emit.move(resultAddress, convention.take(Type.I64));
    } else if (value != null) {
      give(convention.locate(value));
    }
    emit.withFixedRegisters("ret", convention.usedRegisters(), List.of());
  }

  /** Puts an argument or a result in its location. */
  private void give(Location location) {
    Operand operand = location.value().operand();
    List<Reg> registers = location.registers();
    Memory onStack = OUTGOING.plus(location.offset());
    if (!location.value().isStruct()) {
      emit.move(
          operand.type(), places.any(operand), location.isInMemory() ? onStack : registers.get(0));
      return;
    }
    Memory struct = places.memory(operand);
    long size = location.value().layout().size();
    if (location.isInMemory()) {
      blockMoves.copy(struct, onStack, size);
    }
    for (int i = 0; i < registers.size(); i++) {
      blockMoves.load(struct.plus(8L * i), Math.min(8, size - 8L * i), registers.get(i));
    }
  }

  /** Fetches a parameter or a result from its location. */
  private void take(Location location) {
    Operand operand = location.value().operand();
    List<Reg> registers = location.registers();
    Memory onStack = INCOMING.plus(location.offset());
    if (!location.value().isStruct()) {
      emit.move(
          location.isInMemory() ? onStack : registers.get(0), Places.virtual((Register) operand));
      return;
    }
    Memory struct = places.memory(operand);
    long size = location.value().layout().size();
    if (location.isInMemory()) {
      blockMoves.copy(onStack, struct, size);
    }
    for (int i = 0; i < registers.size(); i++) {
      blockMoves.store(registers.get(i), Math.min(8, size - 8L * i), struct.plus(8L * i));
    }
  }
}
