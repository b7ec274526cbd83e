package translab.triangle.machine;

import translab.support.machine.Console;

/** What the primitive routines do. They take their arguments from the stack, and need no frame. */
final class Primitives {
  private static final int FALSE = 0, TRUE = 1;

  private final TamMachine machine;
  private final Heap heap;
  private final Input input;
  private final Console console;

  Primitives(TamMachine machine, Heap heap, Input input, Console console) {
    this.machine = machine;
    this.heap = heap;
    this.input = input;
    this.console = console;
  }

  Primitives copy(TamMachine owner, Console console) {
    return new Primitives(owner, heap.copy(owner), input.copy(console), console);
  }

  void run(Primitive primitive) {
    switch (primitive) {
      case ID -> {}
      case NOT -> machine.replaceTop(truth(top() != TRUE));
      case AND -> machine.replaceTwo(truth(belowTop() == TRUE && top() == TRUE));
      case OR -> machine.replaceTwo(truth(belowTop() == TRUE || top() == TRUE));
      case SUCC -> machine.replaceTop(sum(top(), 1));
      case PRED -> machine.replaceTop(difference(top(), 1));
      case NEG -> machine.replaceTop(-top());
      case ADD -> machine.replaceTwo(sum(belowTop(), top()));
      case SUB -> machine.replaceTwo(difference(belowTop(), top()));
      case MULT -> machine.replaceTwo(product(belowTop(), top()));
      case DIV -> machine.replaceTwo(belowTop() / divisor(top()));
      case MOD -> machine.replaceTwo(remainder(belowTop(), divisor(top())));
      case LT -> machine.replaceTwo(truth(belowTop() < top()));
      case LE -> machine.replaceTwo(truth(belowTop() <= top()));
      case GE -> machine.replaceTwo(truth(belowTop() >= top()));
      case GT -> machine.replaceTwo(truth(belowTop() > top()));
      case EQ -> machine.push(truth(popEqualValues()));
      case NE -> machine.push(truth(!popEqualValues()));
      case EOL -> machine.push(truth(input.eol()));
      case EOF -> machine.push(truth(input.eof()));
      case GET -> machine.memory[popAddress()] = input.get();
      case GETINT -> machine.memory[popAddress()] = input.getint();
      case GETEOL -> input.geteol();
      case PUT -> put(machine.pop());
      case PUTINT -> console.print(machine.pop());
      case PUTEOL -> console.print("\n");
      case NEW -> machine.push(heap.allocate(popSize()));
      case DISPOSE -> heap.free(machine.pop(), popSize());
    }
  }

  private int top() {
    return machine.peek(1);
  }

  private int belowTop() {
    return machine.peek(2);
  }

  private static int sum(int a, int b) {
    return inRange((long) a + b, a, " + ", b);
  }

  private static int difference(int a, int b) {
    return inRange((long) a - b, a, " - ", b);
  }

  private static int product(int a, int b) {
    return inRange((long) a * b, a, " * ", b);
  }

  private static int inRange(long result, int a, String operator, int b) {
    if (result < -TamMachine.MAXINT || result > TamMachine.MAXINT) {
      throw Faults.overflow(a + operator + b, result);
    }
    return (int) result;
  }

  private static int divisor(int b) {
    if (b == 0) {
      throw Faults.divisionByZero();
    }
    return b;
  }

  private static int remainder(int a, int b) {
    if (b < 0) {
      throw Faults.negativeModulus(a, b);
    }
    return a % b;
  }

  private static int truth(boolean condition) {
    return condition ? TRUE : FALSE;
  }

  private boolean popEqualValues() {
    int size = popSize();
    machine.moveTop(machine.st - size);
    int second = machine.st;
    machine.moveTop(second - size);
    int first = machine.st;
    for (int i = 0; i < size; i++) {
      if (machine.memory[first + i] != machine.memory[second + i]) {
        return false;
      }
    }
    return true;
  }

  private int popSize() {
    int size = machine.pop();
    if (size < 0) {
      throw Faults.negativeSize(size);
    }
    return size;
  }

  private int popAddress() {
    return machine.data(machine.pop(), 1);
  }

  /** A word that is no character is cut to 16 bits, as on the textbook's machine. */
  private void put(int word) {
    console.print(
        new String(Character.toChars(Character.isValidCodePoint(word) ? word : word & 0xFFFF)));
  }
}
