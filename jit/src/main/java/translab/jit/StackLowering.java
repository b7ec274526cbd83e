package translab.jit;

import static translab.jit.Relation.NOT_GREATER;
import static translab.jit.Relation.NOT_LESS;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import translab.jit.Value.Sum;
import translab.jit.Value.Test;

/**
 * Turns stack traffic into registers, for all three stack machines. The shape is the depth of the
 * stack above the base of the frame, so no stack pointer exists at run time. A pushed word stays in
 * a register, <i>pending</i>, and is usually popped again before anything has to store it.
 */
public abstract class StackLowering extends Lowering {
  /** Longer values are copied in memory instead of passing through registers. */
  private static final int FEW_WORDS = 8;

  private static final int DEEPEST = 1 << 28;
  private static final int MOST_LINKS = 16;

  /** Where {@link #pushLinks} puts them. */
  private static final int DYNAMIC_LINK = 1, RETURN_ADDRESS = 2;

  protected final Space memory;
  private final int memorySize;
  private final int floor;
  private final boolean seesPoppedWords;
  private final TreeMap<Integer, Value> pending = new TreeMap<>();

  /** The region touches the words from {@code BASE + lowest} up to {@code BASE + reach}. */
  private int lowest;

  private int reach;

  /**
   * Describes the machine.
   *
   * @param floor the depth below which nothing is popped
   * @param seesPoppedWords whether programs may read what is left above the top of the stack
   */
  protected StackLowering(int[] memory, int floor, boolean seesPoppedWords) {
    this.memory = Space.of(memory);
    this.memorySize = memory.length;
    this.floor = floor;
    this.seesPoppedWords = seesPoppedWords;
  }

  @Override
  protected void begin() {
    pending.clear();
    need(depth() >= floor && depth() <= DEEPEST);
    reserve(depth());
  }

  @Override
  protected void guardRegion() {
    int least = -lowest;
    int words = reach;
    lowest = 0;
    reach = 0;
    block.requireWithin(Value.base(), least, memorySize - words);
    guardRoom(words);
  }

  /**
   * For a machine whose stack may not use all of memory: the region needs so many words of frame.
   */
  protected void guardRoom(int words) {}

  protected final int depth() {
    return block.shape();
  }

  /** The address of a word of the current frame. */
  protected final Value local(int offset) {
    return block.plus(Value.base(), offset);
  }

  /** Makes the region hand back at once unless the frame has room to grow to this size. */
  protected final void reserve(long words) {
    need(words <= DEEPEST);
    reach = Math.max(reach, (int) words);
  }

  /** Makes the region hand back at once unless these words of the frame are within memory. */
  protected final void use(int offset, int length) {
    need(offset >= -DEEPEST);
    lowest = Math.min(lowest, offset);
    reserve((long) offset + length);
  }

  /** The frame that lies so many static links out. Each link must point down, but not too far. */
  protected final Value frame(int links, int firstFrame) {
    need(links <= MOST_LINKS);
    Value frame = local(0);
    for (int i = 0; i < links; i++) {
      Value outer = block.load(memory, frame);
      block.requireBetween(outer, firstFrame, frame);
      frame = outer;
    }
    return frame;
  }

  /** Pushes the three words with which every frame starts. */
  protected final void pushLinks(Value staticLink, int returnAddress) {
    push(staticLink);
    push(local(0));
    push(Value.of(returnAddress));
  }

  /** Moves the address on top along by so many elements. */
  protected final void index(Value elements, int size) {
    push(
        block.compute(
            Operation.ADD, pop(), block.compute(Operation.MULTIPLY, elements, Value.of(size))));
  }

  /** Moves the top of the stack without touching any word. */
  protected final void adjust(int words) {
    need(depth() + (long) words >= floor);
    reserve(depth() + (long) words);
    block.setShape(depth() + words);
    if (!seesPoppedWords) {
      pending.tailMap(depth()).clear();
    }
  }

  protected final void push(Value value) {
    adjust(1);
    pending.put(depth() - 1, value);
  }

  protected final Value pop() {
    Value value = peek(0);
    adjust(-1);
    return value;
  }

  /** The word that has this many above it. */
  protected final Value peek(int above) {
    need(above >= 0 && above < depth() - floor);
    return read(local(depth() - 1 - above));
  }

  /** Replaces the top two words by the result of an operation. */
  protected final void apply(Operation operation) {
    Value right = pop();
    push(block.compute(operation, pop(), right));
  }

  protected final void compare(Relation relation) {
    Value right = pop();
    push(relation.of(pop(), right));
  }

  protected final void pushZeros(int count) {
    Value first = local(depth());
    adjust(count);
    settle();
    if (count > FEW_WORDS) {
      block.write(new Ir.Clear(memory, first, count));
    }
    for (int i = 0; count <= FEW_WORDS && i < count; i++) {
      block.store(memory, block.plus(first, i), Value.of(0));
    }
  }

  /** Pushes the words that start at an address. */
  protected final void pushFrom(Value address, int length) {
    check(address, length);
    if (length <= FEW_WORDS) {
      for (Value word : words(address, length)) {
        push(word);
      }
    } else {
      Value top = local(depth());
      adjust(length);
      copy(address, top, length);
    }
  }

  /** Pops some words into an address, and then {@code below} more. */
  protected final void popInto(Value address, int length, int below) {
    need(length >= 0 && length <= depth() - floor);
    Value from = local(depth() - length);
    Value[] words = length <= FEW_WORDS ? words(from, length) : null;
    if (words == null) {
      block.requireWithin(address, 0, memorySize - length);
    }
    TreeMap<Integer, Value> popped = new TreeMap<>(pending);
    adjust(-length - below);
    check(address, length);
    if (words == null) {
      pending.putAll(popped);
      copy(from, address, length);
    }
    for (int i = 0; words != null && i < length; i++) {
      put(block.plus(address, i), words[i]);
    }
  }

  protected final Value read(Value address) {
    check(address, 1);
    return get(address);
  }

  protected final void write(Value address, Value value) {
    check(address, 1);
    put(address, value);
  }

  /** Whether any of these words of the frame has yet to be stored. */
  protected final boolean isPending(int offset, int length) {
    Integer next = pending.ceilingKey(offset);
    return next != null && next < (long) offset + length;
  }

  private Value[] words(Value address, int length) {
    Value[] words = new Value[length];
    for (int i = 0; i < length; i++) {
      words[i] = get(block.plus(address, i));
    }
    return words;
  }

  private void copy(Value from, Value to, int length) {
    settle();
    block.write(new Ir.Copy(memory, from, to, length));
  }

  private Value get(Value address) {
    Value held = isLocal(address) ? pending.get(((Sum) address).offset()) : null;
    return held == null ? block.load(memory, address) : held;
  }

  private void put(Value address, Value value) {
    if (!isLocal(address) || pending.replace(((Sum) address).offset(), value) == null) {
      block.store(memory, address, value);
    }
  }

  /**
   * Makes sure that the program may use these words. An address that is known only at run time must
   * also miss the pending ones, whose true values are not in memory.
   */
  private void check(Value address, int length) {
    need(length > 0 && length <= memorySize);
    if (isLocal(address)) {
      int offset = ((Sum) address).offset();
      need(seesPoppedWords || offset <= depth() - length);
      use(offset, length);
      return;
    }
    if (length > 1) {
      block.requireWithin(address, 0, memorySize - length);
    }
    if (!seesPoppedWords) {
      int stored = pending.isEmpty() ? depth() : pending.firstKey();
      block.require(NOT_GREATER.of(address, local(stored - length)));
    } else if (!pending.isEmpty()) {
      block.require(misses(address, pending.firstKey() - length + 1, pending.lastKey()));
    }
  }

  /** That an address is outside a part of the frame. Adding MIN_VALUE compares without signs. */
  private Test misses(Value address, int first, int last) {
    Value distance = block.compute(Operation.SUBTRACT, address, local(first));
    return NOT_LESS.of(
        block.plus(distance, Integer.MIN_VALUE), Value.of(last - first + 1 + Integer.MIN_VALUE));
  }

  private static boolean isLocal(Value address) {
    return address instanceof Sum sum && sum.register() == 0;
  }

  @Override
  protected final void settle() {
    for (Map.Entry<Integer, Value> word : pending.entrySet()) {
      block.store(memory, local(word.getKey()), word.getValue());
    }
    pending.clear();
  }

  protected final void jump(int target) {
    settle();
    block.jump(target);
  }

  protected final void branch(Test test, int target) {
    settle();
    block.branch(test, target);
  }

  /** Calls a routine whose frame starts {@code words} below the top of the stack. */
  protected final void call(Value entry, List<Integer> entries, int words, int depthAfter) {
    need(depthAfter >= floor && block.next < codeSize()); // or returning would be a fault
    int frame = depth() - words;
    settle();
    block.setShape(depthAfter);
    block.call(entry, entries, local(frame), words, depthAfter - frame);
  }

  /** Checks the links, for a return that leaves the top of the stack at {@code top}. */
  protected final void requireReturn(int top) {
    block.requireExpectedReturn(read(local(RETURN_ADDRESS)), read(local(DYNAMIC_LINK)), top);
  }
}
