package translab.pascalminus.machine;

import static translab.pascalminus.machine.Computer.LINK_WORDS;

import java.util.List;
import translab.jit.ir.Operation;
import translab.jit.ir.Relation;
import translab.jit.ir.Untranslatable;
import translab.jit.ir.Value;
import translab.jit.lower.StackLowering;

/** The Pascal computer for the jit. Compare each case with {@link Computer#step}. */
final class ComputerLowering extends StackLowering {
  private final Computer computer;

  ComputerLowering(Computer computer) {
    super(computer.memory, LINK_WORDS, /* seesPoppedWords= */ false);
    this.computer = computer;
  }

  @Override
  protected void lower(int pc) {
    Instruction op = computer.code[pc];
    switch (op.opcode()) {
      case VARIABLE, VAL_PARAM -> push(block.plus(frame(op.a(), 0), op.b()));
      case VAR_PARAM -> push(read(block.plus(frame(op.a(), 0), op.b())));
      case INDEX -> {
        block.requireWithin(peek(0), op.a(), op.b());
        index(block.plus(pop(), -op.a()), op.c());
      }
      case FIELD -> push(block.plus(pop(), op.a()));
      case CONSTANT -> push(Value.of(op.a()));
      case VALUE -> pushFrom(pop(), op.a());
      case ASSIGN -> popInto(peek(op.a()), op.a(), 1);
      case ADD -> apply(Operation.ADD_EXACT);
      case SUBTRACT -> apply(Operation.SUBTRACT_EXACT);
      case MULTIPLY -> apply(Operation.MULTIPLY_EXACT);
      case DIVIDE -> {
        block.require(peek(1).is(Integer.MIN_VALUE).negated()); // dividing it by -1 overflows
        apply(Operation.DIVIDE);
      }
      case MODULO -> apply(Operation.MODULO);
      case LESS -> compare(Relation.LESS);
      case EQUAL -> compare(Relation.EQUAL);
      case GREATER -> compare(Relation.GREATER);
      case NOT_GREATER -> compare(Relation.LESS_OR_EQUAL);
      case NOT_EQUAL -> compare(Relation.NOT_EQUAL);
      case NOT_LESS -> compare(Relation.GREATER_OR_EQUAL);
      case AND -> push(block.compute(Operation.AND, pop().isTrue(), pop().isTrue()));
      case OR -> push(block.compute(Operation.OR, pop(), pop()).isTrue());
      case MINUS -> push(block.compute(Operation.SUBTRACT_EXACT, Value.of(0), pop()));
      case NOT -> push(not(pop()));
      case GOTO -> jump(op.target());
      case DO -> branch(pop().is(0), op.target());
      case PROC_CALL -> call(op, pc + 1);
      case PROCEDURE -> enter(op.b(), op.c());
      case END_PROC -> leave(op.a());
      default -> throw new Untranslatable();
    }
  }

  private Value not(Value truth) {
    return truth instanceof Value.Test test
        ? test.negated()
        : block.compute(Operation.SUBTRACT, Value.of(1), truth);
  }

  private void call(Instruction op, int returnAddress) {
    int depthAfter = depth() - computer.code[op.target()].a();
    pushLinks(frame(op.a(), 0), returnAddress);
    call(Value.of(op.target()), List.of(op.target()), LINK_WORDS, depthAfter);
  }

  private void enter(int locals, int temporaries) {
    need(depth() == LINK_WORDS && locals >= LINK_WORDS);
    reserve((long) locals + temporaries);
    pushZeros(locals - LINK_WORDS);
  }

  private void leave(int parameters) {
    requireReturn(-parameters);
    block.returnToCaller();
  }

  @Override
  public int codeSize() {
    return computer.code.length;
  }

  @Override
  public int suspend() {
    return computer.base;
  }

  @Override
  public int currentDepth() {
    return computer.top - computer.base;
  }

  @Override
  public void resume(int base, int depth) {
    computer.base = base;
    computer.top = base + depth;
  }
}
