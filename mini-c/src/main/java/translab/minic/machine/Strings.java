package translab.minic.machine;

import java.util.function.LongUnaryOperator;

/** The functions of string.h and strings.h. */
record Strings(Memory memory) {
  Long call(Arguments call) {
    return switch (call.function()) {
      case "memcpy", "memmove" -> {
        memory.copy(call.get(0), call.get(1), call.get(2));
        long distance = Math.abs(call.get(0) - call.get(1));
        if (call.function().equals("memcpy") && distance > 0 && distance < call.get(2)) {
          throw Faults.overlap("memcpy");
        }
        yield call.get(0);
      }
      case "memset" -> {
        memory.fill(call.get(0), call.get(2), call.get(1));
        yield call.get(0);
      }
      case "bzero" -> {
        memory.fill(call.get(0), call.get(1), 0);
        yield 0L;
      }
      case "memcmp" -> compare(call, call.get(2), false, c -> c);
      case "strcmp", "strcoll" -> compare(call, -1, true, c -> c);
      case "strncmp" -> compare(call, call.get(2), true, c -> c);
      case "strcasecmp" -> compare(call, -1, true, Ctype::lower);
      case "strncasecmp" -> compare(call, call.get(2), true, Ctype::lower);
      case "memchr" -> find(call.get(0), (int) call.get(1) & 0xFF, call.get(2));
      case "strlen" -> (long) call.string(0).length();
      case "strnlen" -> (long) call.string(0, call.get(1)).length();
      case "strcpy" -> call.storeBytes(0, 0, call.string(1) + '\0');
      case "strcat" -> call.storeBytes(0, length(call.get(0)), call.string(1) + '\0');
      case "strncat" -> call.storeBytes(0, length(call.get(0)), call.string(1, call.get(2)) + '\0');
      case "strncpy" -> copyPadded(call, call.string(1, call.get(2)), call.get(2));
      case "strdup" -> duplicate(call.string(0));
      case "strndup" -> duplicate(call.string(0, call.get(1)));
      case "strchr" -> findInString(call.get(0), String.valueOf((char) (call.get(1) & 0xFF)));
      case "strpbrk" -> findInString(call.get(0), call.string(1));
      case "strrchr" ->
          at(call.get(0), (call.string(0) + '\0').lastIndexOf((int) call.get(1) & 0xFF));
      case "strstr" -> at(call.get(0), call.string(0).indexOf(call.string(1)));
      case "strspn" -> span(call.get(0), call.string(1), true);
      case "strcspn" -> span(call.get(0), call.string(1), false);
      case "strtok" -> token(call.get(0), call.string(1), memory.own("strtok", 8));
      case "strtok_r" -> token(call.get(0), call.string(1), call.get(2));
      default -> null;
    };
  }

  private long length(long string) {
    return span(string, "", false);
  }

  private long compare(Arguments call, long most, boolean stopsAtZero, LongUnaryOperator key) {
    long a = call.get(0);
    long b = call.get(1);
    for (long i = 0; i != most; i++) {
      int c = memory.byteAt(a + i);
      long difference = key.applyAsLong(c) - key.applyAsLong(memory.byteAt(b + i));
      if (difference != 0 || (stopsAtZero && c == 0)) {
        return difference;
      }
    }
    return 0;
  }

  private long find(long start, int c, long size) {
    for (long i = 0; i != size; i++) {
      if (memory.byteAt(start + i) == c) {
        return start + i;
      }
    }
    return 0;
  }

  private long findInString(long string, String wanted) {
    long end = string + span(string, wanted, false);
    return wanted.indexOf(memory.byteAt(end)) >= 0 ? end : 0;
  }

  /** How many characters at the start of a string are in the set, or are not in it. */
  private long span(long string, String set, boolean areIn) {
    long count = 0;
    for (int c = memory.byteAt(string);
        c != 0 && (set.indexOf(c) >= 0) == areIn;
        c = memory.byteAt(string + count)) {
      count++;
    }
    return count;
  }

  private static long at(long string, int index) {
    return index < 0 ? 0 : string + index;
  }

  private long copyPadded(Arguments call, String text, long size) {
    if (size != 0) {
      memory.checked(call.get(0), size, true);
    }
    return call.storeBytes(0, 0, text + "\0".repeat((int) size - text.length()));
  }

  private long duplicate(String text) {
    long copy = memory.allocate(text.length() + 1L, Block.Kind.ALLOCATED, null);
    if (copy != 0) {
      memory.storeString(copy, text);
    }
    return copy;
  }

  /** {@code rest} points to the place that remembers where to go on. */
  private long token(long string, String separators, long rest) {
    long from = string != 0 ? string : memory.load(rest, 8);
    long start = from + span(from, separators, true);
    long end = start + span(start, separators, false);
    boolean isLast = memory.byteAt(end) == 0;
    memory.store(rest, 8, isLast ? end : end + 1);
    if (!isLast) {
      memory.store(end, 1, 0);
    }
    return start == end ? 0 : start;
  }
}
