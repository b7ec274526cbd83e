package translab.minilax.machine;

import static translab.minilax.machine.ICodeMachine.LINK_CELLS;
import static translab.minilax.machine.ICodeMachine.RETURN_ADDRESS;

import java.util.List;
import translab.jit.ir.Operation;
import translab.jit.ir.Relation;
import translab.jit.ir.Untranslatable;
import translab.jit.ir.Value;
import translab.jit.lower.StackLowering;

/**
 * Translates ICode for the jit. Compare each case with {@link ICodeMachine#step}. Input, output and
 * every instruction that fails are left to the interpreter.
 */
final class ICodeLowering extends StackLowering {
  private static final int FIRST_FRAME = 1;

  private final ICodeMachine machine;

  ICodeLowering(ICodeMachine machine) {
    super(machine.memory, LINK_CELLS, /* seesPoppedWords= */ false);
    this.machine = machine;
  }

  @Override
  protected void lower(int pc) {
    int a = machine.code[pc].first();
    int b = machine.code[pc].second();
    switch (machine.code[pc].opcode()) {
      case LDA -> push(block.plus(frame(a, FIRST_FRAME), b));
      case LDC -> push(Value.of(b));
      case LDI -> push(read(pop()));
      case STI -> popInto(peek(1), 1, 1);
      case JMP -> jump(target(a));
      case FJP -> branch(pop().is(Cell.FALSE), target(a));
      case ADD -> arithmetic(a, Operation.ADD_EXACT, Operation.REAL_ADD);
      case SUB -> apply(Operation.SUBTRACT_EXACT);
      case MUL -> arithmetic(a, Operation.MULTIPLY_EXACT, Operation.REAL_MULTIPLY);
      case INV -> push(pop().is(Cell.FALSE));
      case LES -> less(a);
      case IXA -> index(pop(), a);
      case FLT -> push(block.compute(Operation.TO_REAL, pop()));
      case CHK -> block.requireWithin(peek(0), a, b);
      case MST -> pushLinks(frame(a, FIRST_FRAME), 0);
      case JSR -> jumpToSubroutine(a, target(b), pc + 1);
      case ENT -> pushZeros(a);
      case RET -> leave();
      default -> throw new Untranslatable();
    }
  }

  /** A jump to 0 halts the machine. */
  private static int target(int address) {
    need(address != 0);
    return address;
  }

  private void arithmetic(int type, Operation onIntegers, Operation onReals) {
    apply(type == Cell.REAL ? onReals : onIntegers);
    if (type == Cell.REAL) {
      Value exponent = block.compute(Operation.AND, peek(0), Value.of(RealCell.EXPONENT_BITS));
      block.require(exponent.is(RealCell.EXPONENT_BITS).negated()); // finite
    }
  }

  private void less(int type) {
    if (type == Cell.REAL) {
      apply(Operation.REAL_LESS);
    } else {
      compare(Relation.LESS);
    }
  }

  /**
   * JSR. MST has pushed the links, but not the return address.
   *
   * <pre>
   * ... | static link | dynamic link | return address | arguments |
   *     ^ the new frame
   * </pre>
   */
  private void jumpToSubroutine(int arguments, int entry, int returnAddress) {
    need(arguments <= depth() - 2 * LINK_CELLS);
    int frame = depth() - arguments - LINK_CELLS;
    write(local(frame + RETURN_ADDRESS), Value.of(returnAddress));
    call(Value.of(entry), List.of(entry), arguments + LINK_CELLS, frame);
  }

  private void leave() {
    requireReturn(0);
    block.returnToCaller();
  }

  @Override
  public int codeSize() {
    return machine.code.length;
  }

  @Override
  public int suspend() {
    return machine.ap;
  }

  @Override
  public int currentDepth() {
    return machine.sp + 1 - machine.ap;
  }

  @Override
  public void resume(int base, int depth) {
    machine.ap = base;
    machine.sp = base + depth - 1;
  }
}
