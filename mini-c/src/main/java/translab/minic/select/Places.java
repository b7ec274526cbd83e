package translab.minic.select;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import translab.minic.ir.Instruction.Binary;
import translab.minic.ir.Instruction.Load;
import translab.minic.ir.Operand;
import translab.minic.ir.Operand.Address;
import translab.minic.ir.Operand.Constant;
import translab.minic.ir.Operand.Register;
import translab.minic.ir.Operator;
import translab.minic.ir.Storage;
import translab.minic.ir.Storage.Global;
import translab.minic.ir.Storage.Slot;
import translab.minic.ir.Type;
import translab.minic.x86.Place;
import translab.minic.x86.Place.Memory;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Registers;
import translab.minic.x86.Routine;

/** Turns operands of three-address code into those of x86, with its addressing modes. */
final class Places {
  /** Offsets are kept well within 32 bits, so that adding a few of them is safe. */
  private static final long LARGEST_OFFSET = 1 << 24;

  private final Emitter emit;
  private final Definitions definitions;
  private final Set<String> definedHere;
  private final Map<Storage, Memory> slots = new HashMap<>();

  Places(Routine routine, Emitter emit, Definitions definitions, Set<String> definedHere) {
    this.emit = emit;
    this.definitions = definitions;
    this.definedHere = definedHere;
    for (Slot slot : routine.source().slots()) {
      slots.put(slot, routine.reserve(slot.size(), slot.size() >= 16 ? 16 : slot.alignment()));
    }
  }

  /** The virtual register that stands for a register of the three-address code. */
  static Reg virtual(Register register) {
    return new Reg(Registers.FIRST_VIRTUAL + register.number(), register.type(), register.name());
  }

  /** The operand in a register, which must not be changed. */
  Reg register(Operand operand) {
    if (operand instanceof Register register) {
      definitions.want(register);
      return virtual(register);
    }
    return operand instanceof Address address
        ? pointerTo(address)
        : emit.copyOf(operand.type(), any(operand));
  }

  /** The operand as a register, an immediate, or the memory that it would be loaded from. */
  Place any(Operand operand) {
    if (operand instanceof Constant it) {
      return it.type().isReal() ? emit.constant(it.value()) : emit.number(it.value());
    }
    Load load = loadOf(operand);
    return load == null ? register(operand) : memory(load.address());
  }

  /** The operand as a register or memory. */
  Place notImmediate(Operand operand) {
    return operand instanceof Constant ? register(operand) : any(operand);
  }

  /** The load that gives an operand, if it can become a part of this instruction; or null. */
  Load loadOf(Operand operand) {
    return definitions.of(operand) instanceof Load load && definitions.isReadOnce(operand)
        ? load
        : null;
  }

  /** The memory at an address. */
  Memory memory(Operand address) {
    if (address instanceof Address known && isSmall(known.offset())) {
      Memory start =
          known.base() instanceof Global global
              ? Memory.at(global.name())
              : slots.get(known.base());
      return start.plus(known.offset());
    }
    return definitions.of(address) instanceof Binary sum && sum.operator() == Operator.ADD
        ? sum(sum.left(), sum.right())
        : Memory.at(register(address), 0);
  }

  /** An addressing mode that adds two integers. */
  Memory sum(Operand left, Operand right) {
    if (right instanceof Constant offset && isSmall(offset.value())) {
      Memory rest = memory(left);
      return isSmall(rest.offset())
          ? rest.plus(offset.value())
          : Memory.at(register(left), offset.value());
    }
    boolean swaps = right instanceof Address || scaling(left) != null;
    return swaps ? indexed(right, left) : indexed(left, right);
  }

  private Memory indexed(Operand base, Operand index) {
    boolean isInFrame = base instanceof Address address && address.base() instanceof Slot;
    Memory start = isInFrame ? memory(base) : Memory.at(register(base), 0);
    Binary product = scaling(index);
    int scale = product == null ? 1 : (int) ((Constant) product.right()).value();
    Reg scaled = register(product == null ? index : product.left());
    return new Memory(null, start.base(), scaled, scale, start.offset());
  }

  /** The multiplication by 2, 4 or 8 that gives an operand, or null. */
  private Binary scaling(Operand operand) {
    return definitions.of(operand) instanceof Binary product
            && product.operator() == Operator.MULTIPLY
            && product.right() instanceof Constant factor
            && (factor.value() == 2 || factor.value() == 4 || factor.value() == 8)
        ? product
        : null;
  }

  /** The address of something in a shared library is in the global offset table. */
  private Reg pointerTo(Address address) {
    Reg pointer = emit.temporary(Type.I64);
    long rest = address.offset();
    if (address.base() instanceof Global global && !isDefinedHere(global)) {
      emit.move(Memory.at(inLibrary(global) + "@GOTPCREL"), pointer);
    } else {
      rest = isSmall(rest) ? 0 : rest;
      emit.write("leaq", memory(address.plus(-rest)), pointer);
    }
    if (rest != 0) {
      emit.update("add", emit.number(rest), pointer);
    }
    return pointer;
  }

  /** The GNU C library keeps the names of the scanf family for versions that are older than C99. */
  static String inLibrary(Global global) {
    return (global.name().matches("v?[fs]?scanf") ? "__isoc99_" : "") + global.name();
  }

  boolean isDefinedHere(Global global) {
    return definedHere.contains(global.name());
  }

  private static boolean isSmall(long offset) {
    return -LARGEST_OFFSET < offset && offset < LARGEST_OFFSET;
  }
}
