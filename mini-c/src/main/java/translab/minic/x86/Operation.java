package translab.minic.x86;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import translab.minic.ir.Type;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Place.Target;
import translab.support.source.Span;

/**
 * One x86 instruction, with what the register allocator needs to know about it.
 *
 * @param places its operands, the destination last; all the others are only read
 * @param alsoReads the {@link Registers#mask} of the registers that it reads without naming them
 * @param alsoWrites likewise
 */
public record Operation(
    String mnemonic, Effect effect, List<Place> places, int alsoReads, int alsoWrites, Span span) {

  /** What an instruction does to its last operand. */
  public enum Effect {
    READ,
    WRITE,
    /** Reads it and then writes it. */
    UPDATE,
    /** Writes a plain copy of the first operand, which is needless if both are in one place. */
    MOVE
  }

  public static Operation move(Type type, Place from, Place to, Span span) {
    return new Operation("mov" + suffix(type), Effect.MOVE, List.of(from, to), 0, 0, span);
  }

  /** The end of a mnemonic, which gives the type of the operands. */
  public static String suffix(Type type) {
    return switch (type) {
      case I8 -> "b";
      case I16 -> "w";
      case I32 -> "l";
      case I64 -> "q";
      case F32 -> "ss";
      case F64 -> "sd";
    };
  }

  /** The register that it names and writes, or null. */
  public Reg written() {
    return effect != Effect.READ && places.get(places.size() - 1) instanceof Reg last ? last : null;
  }

  /** The registers that it names and reads. */
  public List<Reg> read() {
    boolean skipsLast = written() != null && effect != Effect.UPDATE;
    List<Reg> read = new ArrayList<>(3);
    for (int i = 0; i < places.size() - (skipsLast ? 1 : 0); i++) {
      read.addAll(places.get(i).registers());
    }
    return read;
  }

  /** If it moves one register to another, the first of them; otherwise null. */
  public Reg movedRegister() {
    return effect == Effect.MOVE && written() != null && places.get(0) instanceof Reg from
        ? from
        : null;
  }

  public Operation with(List<Place> otherPlaces) {
    return new Operation(mnemonic, effect, otherPlaces, alsoReads, alsoWrites, span);
  }

  /** The same instruction with other registers. */
  public Operation map(UnaryOperator<Reg> change) {
    List<Place> changed = new ArrayList<>(places);
    changed.replaceAll(place -> place.map(change));
    return with(changed);
  }

  public boolean isLabel() {
    return mnemonic.endsWith(":");
  }

  @Override
  public String toString() {
    boolean jumps = mnemonic.equals("call") || mnemonic.equals("jmp");
    StringBuilder text = new StringBuilder(mnemonic);
    for (int i = 0; i < places.size(); i++) {
      text.append(i > 0 ? ", " : jumps && !(places.get(0) instanceof Target) ? " *" : " ");
      text.append(places.get(i));
    }
    return text.toString();
  }
}
