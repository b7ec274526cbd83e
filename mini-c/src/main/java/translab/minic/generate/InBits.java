package translab.minic.generate;

import java.util.ArrayList;
import java.util.List;
import translab.minic.check.Scalars;
import translab.minic.ir.Operand;
import translab.minic.ir.Operator;
import translab.minic.ir.Type;
import translab.minic.ir.UnaryOperation;
import translab.minic.tree.BasicType;
import translab.minic.tree.BitField;
import translab.minic.tree.CType;
import translab.support.cli.InMemory;
import translab.support.source.Span;

/**
 * A bit-field. It is read and written in pieces that cover just its bytes, since in a packed struct
 * the next byte may belong to nothing.
 */
record InBits(Operand operand, BitField field, CType type) implements Place {
  /**
   * Bytes that one instruction can move.
   *
   * @param low the first of its bits that belongs to the field
   * @param position which bit of the field that is
   */
  private record Piece(int offset, Type type, int low, int position) {}

  private List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    for (int at = 0; at < field.bytes(); at += pieces.get(pieces.size() - 1).type().size()) {
      int low = at == 0 ? field.first() : 0;
      pieces.add(
          new Piece(at, Type.widestInteger(field.bytes() - at), low, 8 * at + low - field.first()));
    }
    return pieces;
  }

  /** The field goes to the top of a register and down again, which removes its neighbours. */
  @Override
  public Operand read(Emitter emitter, Span span) {
    Steps code = new Steps(emitter, span);
    Operand value = null;
    for (Piece piece : pieces()) {
      Operand bits = code.shift(load(piece, code), Operator.UNSIGNED_SHIFT_RIGHT, piece.low());
      bits = code.shift(bits, Operator.SHIFT_LEFT, piece.position());
      value = value == null ? bits : emitter.binary(value, Operator.OR, bits, span);
    }
    Operator down = field.isSigned() ? Operator.SHIFT_RIGHT : Operator.UNSIGNED_SHIFT_RIGHT;
    value = code.shift(value, Operator.SHIFT_LEFT, 64 - field.width());
    return code.resize(code.shift(value, down, 64 - field.width()), Scalars.typeOf(type));
  }

  @Override
  public void write(Operand value, Emitter emitter, Span span) {
    Steps code = new Steps(emitter, span);
    Operand wide = code.resize(value, Type.I64);
    for (Piece piece : pieces()) {
      long mask = (-1L >>> (64 - field.width() + piece.position())) << piece.low();
      Operand bits = code.shift(wide, Operator.UNSIGNED_SHIFT_RIGHT, piece.position());
      bits = code.and(code.shift(bits, Operator.SHIFT_LEFT, piece.low()), mask);
      Operand merged = emitter.binary(code.and(load(piece, code), ~mask), Operator.OR, bits, span);
      place(piece, code).write(code.resize(merged, piece.type()), emitter, span);
    }
  }

  private Operand load(Piece piece, Steps code) {
    return code.resize(place(piece, code).read(code.emitter(), code.span()), Type.I64);
  }

  private Place place(Piece piece, Steps code) {
    CType bytes =
        switch (piece.type()) {
          case I8 -> BasicType.CHAR;
          case I16 -> BasicType.SHORT;
          case I32 -> BasicType.INT;
          default -> BasicType.LONG;
        };
    return new InMemory(
        code.emitter().plus(operand, piece.offset(), code.span()), bytes.with(type.qualifiers()));
  }

  private record Steps(Emitter emitter, Span span) {
    Operand shift(Operand value, Operator shift, int count) {
      return count == 0
          ? value
          : emitter.binary(value, shift, new Operand.Constant(Type.I32, count), span);
    }

    Operand and(Operand value, long mask) {
      return emitter.binary(value, Operator.AND, new Operand.Constant(Type.I64, mask), span);
    }

    Operand resize(Operand value, Type to) {
      UnaryOperation operation =
          to == Type.I64 ? UnaryOperation.ZERO_EXTEND : UnaryOperation.TRUNCATE;
      return value.type() == to ? value : emitter.unary(operation, value, to, span);
    }
  }
}
