package translab.minic.machine;

import java.util.OptionalInt;
import java.util.OptionalLong;
import translab.support.text.Reals;

/** The functions of stdlib.h and assert.h. */
final class Stdlib {
  private final Memory memory;
  private final Rand rand;
  private OptionalInt exitStatus = OptionalInt.empty();

  Stdlib(Memory memory) {
    this.memory = memory;
    this.rand = new Rand();
  }

  Stdlib(Stdlib original, Memory memory) {
    this.memory = memory;
    this.rand = new Rand(original.rand);
    this.exitStatus = original.exitStatus;
  }

  OptionalInt exitStatus() {
    return exitStatus;
  }

  long exit(long status) {
    exitStatus = OptionalInt.of((int) status & 0xFF);
    return 0;
  }

  Long call(Arguments call) {
    return switch (call.function()) {
      case "malloc" -> malloc(call.get(0));
      case "calloc" ->
          (call.get(0) | call.get(1)) >>> 31 == 0 ? malloc(call.get(0) * call.get(1)) : 0;
      case "realloc" -> realloc(call.get(0), call.get(1));
      case "aligned_alloc" -> alignedAlloc(call.get(0), call.get(1));
      case "free" -> memory.free(call.get(0));
      case "exit" -> exit(call.get(0));
      case "abort" -> throw Faults.aborted();
      case "__assert_fail" -> throw Faults.failedAssertion(Streams.decoded(call.string(0)));
      case "abs", "labs", "llabs" -> Math.abs(call.get(0));
      case "atoi", "atol", "atoll" -> parse(call, 0, input -> input.integer(10, false));
      case "strtol", "strtoll" ->
          parse(call, call.get(1), input -> input.integer((int) call.get(2), false));
      case "strtoul", "strtoull" ->
          parse(call, call.get(1), input -> input.integer((int) call.get(2), true));
      case "atof" -> parse(call, 0, input -> input.real(Reals.DOUBLE));
      case "strtod" -> parse(call, call.get(1), input -> input.real(Reals.DOUBLE));
      case "strtof" -> parse(call, call.get(1), input -> input.real(Reals.SINGLE));
      case "rand" -> (long) rand.next();
      case "srand" -> (long) rand.seed((int) call.get(0));
      default -> null;
    };
  }

  private long malloc(long size) {
    return memory.allocate(size, Block.Kind.ALLOCATED, null);
  }

  private long alignedAlloc(long alignment, long size) {
    boolean isPossible =
        Long.bitCount(alignment) == 1
            && (alignment | size) >>> 28 == 0
            && memory.hasRoomForBlocks(1);
    int start = isPossible ? memory.ram.allocate(Ram.roundUp((int) size) + alignment) : 0;
    return start == 0
        ? 0
        : memory.register(
            (int) ((start + alignment - 1) & -alignment), (int) size, Block.Kind.ALLOCATED, null);
  }

  /** The block always moves, so that a program which uses the old pointer is always stopped. */
  private long realloc(long old, long size) {
    int oldSize = old == 0 ? 0 : memory.allocated(old).size();
    long fresh = old != 0 && size == 0 ? 0 : malloc(size);
    if (fresh != 0 || size == 0) {
      memory.copy(fresh, old, Math.min(oldSize, size));
      memory.free(old);
    }
    return fresh;
  }

  /** Reads a number from the first argument. If {@code end} is not null, it is told how far. */
  private long parse(
      Arguments call, long end, java.util.function.Function<NumberReader, OptionalLong> kind) {
    Input.OfString text = new Input.OfString(memory, call.get(0));
    OptionalLong number = kind.apply(new NumberReader(text, Integer.MAX_VALUE));
    if (end != 0) {
      memory.store(end, 8, number.isPresent() ? text.pointer : call.get(0));
    }
    return number.orElse(0);
  }
}
