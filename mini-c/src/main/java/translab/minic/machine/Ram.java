package translab.minic.machine;

import java.util.Arrays;

/** Bytes, which of their bits have no value yet, and an allocator. Nothing is checked here. */
final class Ram {
  static final int LIMIT = 256 << 20;

  /** Address 0 belongs to no object. */
  static final int FIRST_ADDRESS = 16;

  private static final int ALIGNMENT = 16;
  private static final int SPARE_WORDS = 1 << 17;

  /** Eight bytes to an element, the lowest first. */
  private long[] words;

  /** A 1 for each bit that has no value. */
  private long[] unset;

  /** For each word with such bits, the {@link Origins origin} of them. */
  private int[] origins;

  /** For each size, the first free block. A free block holds the address of the next, or 0. */
  private final int[] freeLists;

  private int top;

  Ram() {
    words = new long[1024];
    unset = new long[1024];
    origins = new int[1024];
    freeLists = new int[128];
    top = FIRST_ADDRESS;
  }

  Ram(Ram original) {
    words = Arrays.copyOf(original.words, original.top / 8);
    unset = Arrays.copyOf(original.unset, words.length);
    origins = Arrays.copyOf(original.origins, words.length);
    freeLists = original.freeLists.clone();
    top = original.top;
  }

  int size() {
    return top;
  }

  long bytesInUse() {
    return (8L + 8 + 4) * (top / 8);
  }

  /** The address of a block of zeros, or 0 if there is no room. */
  int allocate(long size) {
    if (size < 0 || size > LIMIT) {
      return 0;
    }
    int room = roundUp((int) size);
    int address = freeLists[listFor(room)];
    if (address != 0) {
      freeLists[listFor(room)] = (int) word(address);
      Arrays.fill(words, address / 8, (address + room) / 8, 0);
      Arrays.fill(unset, address / 8, (address + room) / 8, 0);
    } else if (room <= LIMIT - top) {
      address = top;
      top += room;
      if (top / 8 > words.length) {
        int length =
            Math.min(LIMIT / 8, top / 8 + Math.min(top / 8, words.length / 2 + SPARE_WORDS));
        words = Arrays.copyOf(words, length);
        unset = Arrays.copyOf(unset, length);
        origins = Arrays.copyOf(origins, length);
      }
    }
    return address;
  }

  void release(int address, int size) {
    int list = listFor(roundUp(size));
    setWord(address, freeLists[list]);
    freeLists[list] = address;
  }

  /** Blocks come in four sizes for each power of two, so that a free one is often wanted again. */
  static int roundUp(int size) {
    int unit = Math.max(ALIGNMENT, Integer.highestOneBit(size) / 4);
    return Math.max(unit, (size + unit - 1) & -unit);
  }

  private static int listFor(int room) {
    int power = 31 - Integer.numberOfLeadingZeros(room);
    return 4 * power + (room >> (power - 2) & 3);
  }

  /** The address is a multiple of 8. */
  long word(int address) {
    return words[address >> 3];
  }

  void setWord(int address, long value) {
    words[address >> 3] = value;
  }

  long unsetWord(int address) {
    return unset[address >> 3];
  }

  void setWord(int address, long value, long unsetBits) {
    words[address >> 3] = value;
    unset[address >> 3] = unsetBits;
  }

  int origin(int address) {
    return origins[address >> 3];
  }

  void setOrigin(int address, int origin) {
    origins[address >> 3] = origin;
  }

  /** Says that whole words have no value. */
  void markUnset(int address, int size, int origin) {
    Arrays.fill(unset, address / 8, (address + size + 7) / 8, -1);
    Arrays.fill(origins, address / 8, (address + size + 7) / 8, origin);
  }

  /** A signed number of 1, 2, 4 or 8 bytes. */
  long read(int address, int size) {
    return read(words, address, size);
  }

  /** Which bits of that number have no value. */
  long readUnset(int address, int size) {
    return read(unset, address, size);
  }

  private static long read(long[] words, int address, int size) {
    int shift = 8 * (address & 7);
    long bits = words[address >> 3] >>> shift;
    if (shift + 8 * size > 64) {
      bits |= words[(address >> 3) + 1] << (64 - shift);
    }
    return bits << (64 - 8 * size) >> (64 - 8 * size);
  }

  void write(int address, int size, long value, long unsetBits) {
    write(words, address, size, value);
    write(unset, address, size, unsetBits);
  }

  private static void write(long[] words, int address, int size, long value) {
    int at = address >> 3;
    int shift = 8 * (address & 7);
    long mask = -1L >>> (64 - 8 * size);
    words[at] = (words[at] & ~(mask << shift)) | (value & mask) << shift;
    if (shift + 8 * size > 64) {
      words[at + 1] = (words[at + 1] & ~(mask >>> (64 - shift))) | (value & mask) >>> (64 - shift);
    }
  }

  /** The two stretches may overlap. */
  void copy(int to, int from, int size) {
    if (((to | from | size) & 7) == 0) {
      System.arraycopy(words, from / 8, words, to / 8, size / 8);
      System.arraycopy(unset, from / 8, unset, to / 8, size / 8);
      System.arraycopy(origins, from / 8, origins, to / 8, size / 8);
      return;
    }
    int step = ((to | from | size) & 3) == 0 ? 4 : 1;
    for (int i = 0; i < size; i += step) {
      int at = to < from ? i : size - step - i;
      long unsetBits = readUnset(from + at, step);
      write(to + at, step, read(from + at, step), unsetBits);
      if (unsetBits != 0) {
        setOrigin(to + at, origin(from + at));
      }
    }
  }

  void fill(int address, int size, long value) {
    int at = 0;
    for (; at + 8 <= size; at += 8) {
      write(address + at, 8, (value & 0xFF) * 0x0101010101010101L, 0);
    }
    for (; at < size; at++) {
      write(address + at, 1, value, 0);
    }
  }
}
