package translab.pascaltvi.machine;

import java.util.Arrays;
import java.util.List;
import translab.jit.ir.Operation;
import translab.jit.ir.Relation;
import translab.jit.ir.Space;
import translab.jit.ir.Untranslatable;
import translab.jit.ir.Value;
import translab.jit.lower.Lowering;

/** TVI for the jit. Quadruples are nearly its IR already: compare {@link TviMachine#step}. */
final class TviLowering extends Lowering {
  /** The registers that translated code keeps in an array. FP is the base. */
  private static final int END = 0, TOP = 1, RETURN_TOP = 2;

  private static final int LARGE_RETURN_STACK = 1 << 17;

  private final TviMachine tvi;
  private final Space memory;
  private final int[] registers = new int[3];

  TviLowering(TviMachine tvi) {
    this.tvi = tvi;
    this.memory = Space.of(tvi.memory);
    // Translations are discarded when the return stack grows, so it starts large and rarely grows.
    while (tvi.returns.length < LARGE_RETURN_STACK && tvi.returns.length / 2 < tvi.memory.length) {
      tvi.returns = Arrays.copyOf(tvi.returns, 2 * tvi.returns.length);
    }
  }

  @Override
  protected void lower(int pc) {
    Quadruple quadruple = tvi.code[pc];
    Operand a = quadruple.a();
    Operand b = quadruple.b();
    Operand c = quadruple.c();
    switch (quadruple.opcode()) {
      case ADD -> set(c, block.compute(Operation.ADD, value(a), value(b)));
      case SUB -> set(c, block.compute(Operation.SUBTRACT, value(a), value(b)));
      case MUL -> set(c, block.compute(Operation.MULTIPLY, value(a), value(b)));
      case DIV -> set(c, block.compute(Operation.DIVIDE, value(a), value(b)));
      case FADD -> set(c, block.compute(Operation.REAL_ADD, value(a), value(b)));
      case FSUB -> set(c, block.compute(Operation.REAL_SUBTRACT, value(a), value(b)));
      case FMUL -> set(c, block.compute(Operation.REAL_MULTIPLY, value(a), value(b)));
      case FDIV -> set(c, block.compute(Operation.REAL_DIVIDE, value(a), value(b)));
      case UMINUS -> set(b, block.compute(Operation.SUBTRACT, Value.of(0), value(a)));
      case FUMINUS ->
          set(
              b,
              block.compute(Operation.REAL_MULTIPLY, value(a), Value.of(Float.floatToIntBits(-1))));
      case LTOF -> set(b, block.compute(Operation.TO_REAL, value(a)));
      case FTOL -> set(b, block.compute(Operation.TRUNCATE, value(a)));
      case MOVE -> set(b, value(a));
      case LOAD -> set(c, block.load(memory, element(a, b)));
      case STOR -> block.store(memory, element(c, b), value(a));
      case GOTO -> block.jump(label(a));
      case BEQ -> block.branch(Relation.EQUAL.of(value(a), value(b)), label(c));
      case BNE -> block.branch(Relation.NOT_EQUAL.of(value(a), value(b)), label(c));
      case BLT -> block.branch(Relation.LESS.of(value(a), value(b)), label(c));
      case BLE -> block.branch(Relation.LESS_OR_EQUAL.of(value(a), value(b)), label(c));
      case BGT -> block.branch(Relation.GREATER.of(value(a), value(b)), label(c));
      case BGE -> block.branch(Relation.GREATER_OR_EQUAL.of(value(a), value(b)), label(c));
      case ALLOC -> allocate(a.value());
      case FREE -> put(TOP, block.plus(get(TOP), -a.value()));
      case PARAM, PUSH -> push(value(a));
      case CALL -> call(label(a) + 1, pc + 1);
      case PROCEND -> leave();
      case PROCBEGIN, NOP, ASSERT -> {}
      default -> throw new Untranslatable();
    }
  }

  private Value value(Operand source) {
    return switch (source.mode()) {
      case GLOBAL, LOCAL, VIA_GLOBAL, VIA_LOCAL -> block.load(memory, address(source));
      case LOCAL_ADDRESS -> block.plus(Value.base(), source.value());
      default -> Value.of(source.value());
    };
  }

  private Value address(Operand cell) {
    return switch (cell.mode()) {
      case LOCAL -> block.plus(Value.base(), cell.value());
      case VIA_GLOBAL -> block.load(memory, Value.of(cell.value()));
      case VIA_LOCAL -> block.load(memory, block.plus(Value.base(), cell.value()));
      default -> Value.of(cell.value());
    };
  }

  private Value element(Operand array, Operand offset) {
    return block.compute(Operation.ADD, address(array), value(offset));
  }

  private void set(Operand cell, Value value) {
    block.store(memory, address(cell), value);
  }

  private static int label(Operand target) {
    need(target.value() != Operand.NOWHERE);
    return target.value();
  }

  private void allocate(int cells) {
    Value end = get(END);
    block.require(Relation.LESS_OR_EQUAL.of(end, Value.of(tvi.memory.length - cells)));
    put(END, block.plus(end, cells));
    put(TOP, block.plus(end, cells));
  }

  private void push(Value value) {
    Value top = get(TOP);
    block.store(memory, top, value);
    put(TOP, block.plus(top, 1));
  }

  /** The return stack is of even length, so if either store to it fails, the first does. */
  private void call(int entry, int returnAddress) {
    Value returnTop = get(RETURN_TOP);
    Value frame = get(END);
    block.store(Space.of(tvi.returns), returnTop, Value.of(returnAddress));
    block.store(Space.of(tvi.returns), block.plus(returnTop, 1), Value.base());
    put(RETURN_TOP, block.plus(returnTop, 2));
    put(END, get(TOP));
    block.call(Value.of(entry), List.of(entry), frame, /* calleeDepth= */ 0, /* top= */ 0);
  }

  private void leave() {
    Value returnTop = block.plus(get(RETURN_TOP), -2);
    Value returnAddress = block.load(Space.of(tvi.returns), returnTop);
    Value caller = block.load(Space.of(tvi.returns), block.plus(returnTop, 1));
    block.requireExpectedReturn(returnAddress, caller, /* top= */ 0);
    put(RETURN_TOP, returnTop);
    put(END, Value.base());
    put(TOP, Value.base());
    block.returnToCaller();
  }

  private Value get(int register) {
    return block.load(Space.of(registers), Value.of(register));
  }

  private void put(int register, Value value) {
    block.store(Space.of(registers), Value.of(register), value);
  }

  @Override
  public boolean isOutdatedByNextStep() {
    return tvi.returnTop == tvi.returns.length
        && tvi.pc() < codeSize()
        && tvi.code[tvi.pc()].opcode() == Opcode.CALL;
  }

  @Override
  public Space memory() {
    return memory;
  }

  @Override
  public int codeSize() {
    return tvi.code.length;
  }

  @Override
  public int suspend() {
    registers[END] = tvi.end;
    registers[TOP] = tvi.top;
    registers[RETURN_TOP] = tvi.returnTop;
    return tvi.fp;
  }

  @Override
  public void resume(int base, int depth) {
    tvi.fp = base;
    tvi.end = registers[END];
    tvi.top = registers[TOP];
    tvi.returnTop = registers[RETURN_TOP];
  }
}
