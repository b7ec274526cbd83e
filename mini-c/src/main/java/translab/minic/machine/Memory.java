package translab.minic.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.minic.ir.Instruction;
import translab.minic.machine.Block.Kind;
import translab.support.source.Span;
import translab.support.text.Text;

/**
 * Memory as a C program sees it. The lower half of a pointer is an address, and the upper half says
 * which object the pointer was made from. Arithmetic changes only the address, so each access can
 * be checked against the right object, even if the address lies in another.
 */
final class Memory {
  /** An id is an index into the table, and above that a count of how often the entry was reused. */
  private static final int INDEX_BITS = 23;

  private static final int MOST_BLOCKS = 1 << INDEX_BITS;

  /** Dead blocks keep their entries for a while, so that a message can say what they were. */
  private static final int DEAD_BLOCKS_KEPT = 4096;

  final Ram ram;
  final Origins origins;

  /** The address of the call that the library is working on. */
  int site;

  /** The block that a fault was about, or null. */
  Block misused;

  /** Whether new variables and memory from malloc start without a value. */
  private final boolean hasChecks;

  private final Map<String, Long> ofLibrary = new HashMap<>();

  private final List<Block> blocks;
  private final Deque<Block> dead;

  Memory(CProgram program) {
    origins = new Origins(program);
    hasChecks = program.unit.hasChecks();
    ram = new Ram();
    blocks = new ArrayList<>(Collections.singletonList(null));
    dead = new ArrayDeque<>();
  }

  Memory(Memory original) {
    origins = original.origins;
    hasChecks = original.hasChecks;
    ofLibrary.putAll(original.ofLibrary);
    ram = new Ram(original.ram);
    blocks = new ArrayList<>(original.blocks);
    dead = new ArrayDeque<>(original.dead);
  }

  long bytesInUse() {
    return ram.bytesInUse() + 8L * blocks.size();
  }

  Instruction.Call call() {
    return (Instruction.Call) origins.program().code.at(site);
  }

  /** An object that the library keeps for the whole run, such as errno. */
  long own(String name, int size) {
    return ofLibrary.computeIfAbsent(name, it -> allocate(size, Kind.STATIC, name));
  }

  /** Puts a short text in such an object. */
  long ownString(String name, String text) {
    storeString(own(name, 64), text);
    return own(name, 64);
  }

  /** Takes the values away from the whole of an object, if the pointer is not null. */
  long unset(long pointer, int origin) {
    if (pointer != 0) {
      unset((int) pointer, blockOf(pointer).size(), origin);
    }
    return pointer;
  }

  void unset(int address, int size, int origin) {
    if (hasChecks) {
      ram.markUnset(address, size, origin);
    }
  }

  /** A new object, full of zeros, or the null pointer if there is no room. */
  long allocate(long size, Kind kind, String name) {
    int start = hasRoomForBlocks(1) ? ram.allocate(size) : 0;
    return start == 0 ? 0 : register(start, (int) size, kind, name);
  }

  boolean hasRoomForBlocks(int count) {
    return blocks.size() + count <= MOST_BLOCKS || dead.size() > DEAD_BLOCKS_KEPT + count;
  }

  /** Makes an object of bytes that are already allocated. */
  long register(int start, int size, Kind kind, String name) {
    int id =
        dead.size() > DEAD_BLOCKS_KEPT
            ? (dead.remove().id() + MOST_BLOCKS) & Integer.MAX_VALUE
            : blocks.size();
    Block block =
        new Block(id, start, size, kind, name, kind == Kind.ALLOCATED ? call().span() : null, null);
    if (id == blocks.size()) {
      blocks.add(block);
    } else {
      blocks.set(id % MOST_BLOCKS, block);
    }
    return block.pointer();
  }

  /** The span may be null. */
  void change(long pointer, Kind kind, Span where) {
    Block block = blockOf(pointer).as(kind, where);
    blocks.set(block.id() % MOST_BLOCKS, block);
    if (!block.allows(false)) {
      dead.add(block);
    }
  }

  /** The blocks that malloc gave, and that have not been freed. */
  List<Block> allocated() {
    return blocks.stream().filter(it -> it != null && it.kind() == Kind.ALLOCATED).toList();
  }

  /** The block that malloc gave for exactly this pointer. */
  Block allocated(long pointer) {
    Block block = blockOf(pointer);
    if (block == null || block.kind() != Kind.ALLOCATED || block.pointer() != pointer) {
      misused = block;
      throw Faults.badFree(block);
    }
    return block;
  }

  /** The result is 0, for the library to pass on. */
  long free(long pointer) {
    if (pointer != 0) {
      Block block = allocated(pointer);
      ram.release(block.start(), block.size());
      change(pointer, Kind.FREED, call().span());
    }
    return 0;
  }

  /**
   * The object that a pointer was made from, or null. An address below 0 has borrowed from the id.
   */
  Block blockOf(long pointer) {
    int id = (int) ((pointer + (1L << 31)) >> 32);
    int index = id & (MOST_BLOCKS - 1);
    Block block = index < blocks.size() ? blocks.get(index) : null;
    return block != null && block.id() == id ? block : null;
  }

  /** The address, if the object has so many bytes there and allows the access. */
  int checked(long pointer, long size, boolean writing) {
    Block block = blockOf(pointer);
    long offset = block == null ? -1 : pointer - block.pointer();
    if (offset < 0 || size < 0 || size > block.size() - offset || !block.allows(writing)) {
      misused = block;
      throw Faults.badAccess(pointer, size, writing, block);
    }
    return (int) pointer;
  }

  /** For the library, which needs a value. */
  long load(long pointer, int size) {
    int address = checked(pointer, size, false);
    if (ram.readUnset(address, size) != 0) {
      misused = blockOf(pointer);
      String function = call().name().isEmpty() ? "the library" : Text.quote(call().name());
      throw origins.fault(function + " reads", ram.origin(address));
    }
    return ram.read(address, size);
  }

  /** From 0 to 255. */
  int byteAt(long pointer) {
    return (int) load(pointer, 1) & 0xFF;
  }

  void store(long pointer, int size, long value) {
    ram.write(checked(pointer, size, true), size, value, 0);
  }

  void copy(long to, long from, long size) {
    if (size != 0) {
      ram.copy(checked(to, size, true), checked(from, size, false), (int) size);
    }
  }

  void fill(long to, long size, long value) {
    if (size != 0) {
      ram.fill(checked(to, size, true), (int) size, value);
    }
  }

  /** The bytes before the first zero, one char for each. */
  String string(long pointer) {
    return string(pointer, -1);
  }

  /** At most so many, as an unsigned number. */
  String string(long pointer, long most) {
    StringBuilder bytes = new StringBuilder();
    for (long i = 0; i != most && byteAt(pointer + i) != 0; i++) {
      bytes.append((char) (ram.read((int) (pointer + i), 1) & 0xFF));
    }
    return bytes.toString();
  }

  /** Bytes to write to a file. Some may have no value, as in a struct whose name is short. */
  String bytes(long pointer, long size) {
    int address = size == 0 ? 0 : checked(pointer, size, false);
    StringBuilder bytes = new StringBuilder();
    boolean hasValue = size == 0;
    for (int i = 0; i < size; i++) {
      bytes.append((char) (ram.read(address + i, 1) & 0xFF));
      hasValue |= ram.readUnset(address + i, 1) != -1;
    }
    if (!hasValue) {
      load(pointer, 1);
    }
    return bytes.toString();
  }

  void storeBytes(long to, String bytes) {
    int address = bytes.isEmpty() ? 0 : checked(to, bytes.length(), true);
    for (int i = 0; i < bytes.length(); i++) {
      ram.write(address + i, 1, bytes.charAt(i), 0);
    }
  }

  void storeString(long to, String bytes) {
    storeBytes(to, bytes + '\0');
  }
}
