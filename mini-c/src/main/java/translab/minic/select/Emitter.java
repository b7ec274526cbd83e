package translab.minic.select;

import java.util.ArrayList;
import java.util.List;
import translab.minic.ir.Type;
import translab.minic.x86.Operation;
import translab.minic.x86.Operation.Effect;
import translab.minic.x86.Place;
import translab.minic.x86.Place.Immediate;
import translab.minic.x86.Place.Memory;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Place.Target;
import translab.minic.x86.Registers;
import translab.minic.x86.Routine;
import translab.support.source.Span;

/** Collects the x86 instructions for one three-address instruction at a time. */
final class Emitter {
  private final Routine routine;
  private List<Operation> code;
  private Span span;
  private int labelCount;

  Emitter(Routine routine) {
    this.routine = routine;
  }

  /** What is emitted from now on has this span, and goes into the list that is returned. */
  List<Operation> begin(Span span) {
    this.span = span;
    code = new ArrayList<>(4);
    return code;
  }

  /** An instruction that changes none of its operands. */
  void read(String mnemonic, Place... places) {
    emit(mnemonic, Effect.READ, 0, 0, places);
  }

  /** An instruction that writes its last operand without reading it. */
  void write(String mnemonic, Place... places) {
    emit(mnemonic, Effect.WRITE, 0, 0, places);
  }

  /** {@code target = target stem source}. The mnemonic gets the suffix of the target's type. */
  void update(String stem, Place source, Reg target) {
    update(stem + Operation.suffix(target.type()), List.of(source, target));
  }

  void update(String mnemonic, List<Place> places) {
    code.add(new Operation(mnemonic, Effect.UPDATE, places, 0, 0, span));
  }

  /** An instruction that uses registers without naming them; see {@link Operation}. */
  void withFixedRegisters(
      String mnemonic, List<Integer> reads, List<Integer> writes, Place... places) {
    emit(mnemonic, Effect.READ, Registers.mask(reads), Registers.mask(writes), places);
  }

  private void emit(String mnemonic, Effect effect, int reads, int writes, Place... places) {
    code.add(new Operation(mnemonic, effect, List.of(places), reads, writes, span));
  }

  /** Copies any value, through a register if one instruction cannot do it. */
  void move(Type type, Place from, Place to) {
    boolean isLarge = from instanceof Immediate number && !Immediate.fits(number.value());
    if (to instanceof Memory && (from instanceof Memory || isLarge)) {
      move(type, copyOf(type, from), to);
    } else if (isLarge) {
      write("movabsq", from, to);
    } else {
      code.add(Operation.move(type, from instanceof Reg it ? it.as(type) : from, to, span));
    }
  }

  void move(Place from, Reg to) {
    move(to.type(), from, to);
  }

  /** A new register that holds the value, and that may be changed. */
  Reg copyOf(Type type, Place value) {
    Reg copy = temporary(type);
    move(value, copy);
    return copy;
  }

  Reg temporary(Type type) {
    return routine.newRegister(type);
  }

  /** Makes room in the frame. */
  Memory reserve(long size) {
    return routine.reserve(size, 16);
  }

  /** A number as the source of an instruction, which has room for only 32 bits. */
  Place number(long value) {
    Immediate number = new Immediate(value);
    return Immediate.fits(value) ? number : copyOf(Type.I64, number);
  }

  /** Read-only memory that holds these bits, and then zeros up to 16 bytes. */
  Memory constant(long bits) {
    return table(".Lbits." + Long.toHexString(bits), ".quad " + bits + ", 0");
  }

  Memory table(String label, String directives) {
    routine.constants().put(label, directives);
    return Memory.at(label);
  }

  Target block(int label) {
    return routine.jumpTo(label);
  }

  /** A label inside a block. A jump to it may skip only what the code after it does not need. */
  Target newLabel() {
    return new Target(routine.label("x" + labelCount++));
  }

  void place(Target label) {
    read(label + ":");
  }
}
