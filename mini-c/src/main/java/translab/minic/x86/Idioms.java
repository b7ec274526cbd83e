package translab.minic.x86;

import java.util.List;
import translab.minic.ir.Type;
import translab.minic.x86.Operation.Effect;
import translab.minic.x86.Place.Memory;
import translab.minic.x86.Place.Reg;

/**
 * Replaces an instruction by the form that is written for the processor. The selector and the
 * allocator use the plain forms, which say what is really read and written.
 */
public final class Idioms {
  private Idioms() {}

  public static Operation apply(Operation operation) {
    Reg to = operation.written();
    if (operation.mnemonic().equals("pxor")) {
      return operation.with(List.of(to, to)); // It gives zero, whatever it reads.
    }
    return operation.effect() == Effect.MOVE && to != null ? wholeMove(operation, to) : operation;
  }

  /** Writing only a part of a register would make the processor wait for the rest of it. */
  private static Operation wholeMove(Operation move, Reg to) {
    Place from = move.places().get(0);
    if (to.type().isReal() && from instanceof Reg) {
      return move("movaps", from, to, move);
    } else if (to.type().size() < Type.I32.size()) {
      String mnemonic =
          from instanceof Memory ? "movz" + Operation.suffix(to.type()) + "l" : "movl";
      return move(mnemonic, from instanceof Reg it ? it.as(Type.I32) : from, to.as(Type.I32), move);
    }
    return move;
  }

  private static Operation move(String mnemonic, Place from, Reg to, Operation plain) {
    return new Operation(mnemonic, Effect.MOVE, List.of(from, to), 0, 0, plain.span());
  }
}
