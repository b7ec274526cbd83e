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

  /** The result of a primitive that replaces two words by one. */
  static int apply(Primitive primitive, int a, int b) {
    return switch (primitive) {
      case AND -> truth(a == TRUE && b == TRUE);
      case OR -> truth(a == TRUE || b == TRUE);
      case ADD -> sum(a, b);
      case SUB -> difference(a, b);
      case MULT -> product(a, b);
      case DIV -> a / divisor(b);
      case MOD -> remainder(a, divisor(b));
      case LT -> truth(a < b);
      case LE -> truth(a <= b);
      case GE -> truth(a >= b);
      case GT -> truth(a > b);
      default -> throw new IllegalStateException(primitive + " has no case");
    };
  }

  /** Runs any other primitive. */
  void run(Primitive primitive) {
    switch (primitive) {
      case ID -> {}
      case NOT -> machine.replaceTop(truth(top() != TRUE));
      case SUCC -> machine.replaceTop(sum(top(), 1));
      case PRED -> machine.replaceTop(difference(top(), 1));
      case NEG -> machine.replaceTop(-top());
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
      default -> throw new IllegalStateException(primitive + " has no case");
    }
  }

  private int top() {
    return machine.peek(1);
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
