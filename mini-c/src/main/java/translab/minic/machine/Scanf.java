package translab.minic.machine;

import java.util.BitSet;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import translab.support.machine.Console;
import translab.support.text.Reals;

/** Reads values for scanf and its relatives. It counts the bytes that it takes, for {@code %n}. */
final class Scanf implements Input {
  private final Input source;
  private final Arguments call;
  private final String format;
  private int at;
  private int next;
  private long taken;
  private int assigned;

  /** Whether the input had ended where the last item began. */
  private boolean lackedInput;

  /** The format is the argument at this index, and the pointers follow it. */
  Scanf(Input source, Arguments call, int index) {
    this.source = source;
    this.call = call;
    this.format = call.string(index);
    this.next = index + 1;
  }

  /** How many values were assigned, or END if the input ended before the first. */
  long run() {
    while (at < format.length()) {
      if (!matchNext()) {
        return assigned == 0 && lackedInput ? END : assigned;
      }
    }
    return assigned;
  }

  private boolean matchNext() {
    char c = format.charAt(at);
    if (c == '%') {
      Conversion conversion = Conversion.at(at, format, "*");
      at += conversion.text().length();
      if ("c[n".indexOf(conversion.letter()) < 0) {
        skipWhiteSpace();
      }
      lackedInput = conversion.letter() != 'n' && peek() == END;
      return convert(conversion);
    }
    at++;
    lackedInput = peek() == END;
    return Console.isWhiteSpace(c) ? skipWhiteSpace() : match(c);
  }

  private boolean skipWhiteSpace() {
    take(Console::isWhiteSpace, Integer.MAX_VALUE);
    return true;
  }

  private boolean match(char wanted) {
    return !take(c -> c == wanted, 1).isEmpty();
  }

  private String take(IntPredicate suits, int most) {
    StringBuilder text = new StringBuilder();
    while (text.length() < most && peek() != END && suits.test(peek())) {
      text.append((char) read());
    }
    return text.toString();
  }

  private boolean convert(Conversion item) {
    int width =
        !item.width().isEmpty()
            ? item.number(item.width())
            : item.letter() == 'c' ? 1 : Integer.MAX_VALUE;
    int size = item.integerType().size();
    return switch (item.letter()) {
      case 'd', 'i' ->
          store(
              item,
              new NumberReader(this, width).integer(item.letter() == 'd' ? 10 : 0, false),
              size);
      case 'u', 'o' ->
          store(
              item,
              new NumberReader(this, width).integer(item.letter() == 'u' ? 10 : 8, true),
              size);
      case 'x', 'X' -> store(item, new NumberReader(this, width).integer(16, true), size);
      case 'f', 'F', 'e', 'E', 'g', 'G', 'a', 'A' ->
          store(
              item,
              new NumberReader(this, width).real(size == 8 ? Reals.DOUBLE : Reals.SINGLE),
              size);
      case 'c' -> store(item, take(c -> true, width), "");
      case 's' -> store(item, take(c -> !Console.isWhiteSpace(c), width), "\0");
      case '[' -> store(item, take(set(), width), "\0");
      case 'n' -> {
        call.store(next++, size, taken);
        yield true;
      }
      case '%' -> match('%');
      default -> throw Faults.unknownConversion(item.text());
    };
  }

  /** Reads the rest of, say, {@code %[^a-z]} from the format. */
  private IntPredicate set() {
    boolean isInverse = format.startsWith("^", at);
    int start = isInverse ? at + 1 : at;
    int end = format.indexOf(']', start + 1);
    if (end < 0) {
      throw Faults.unknownConversion("%" + format.substring(at - 1));
    }
    BitSet members = new BitSet();
    for (int i = start; i < end; i++) {
      boolean isRange =
          i + 2 < end && format.charAt(i + 1) == '-' && format.charAt(i) <= format.charAt(i + 2);
      members.set(format.charAt(i), format.charAt(isRange ? i + 2 : i) + 1);
      i += isRange ? 2 : 0;
    }
    at = end + 1;
    return c -> members.get(c) != isInverse;
  }

  private boolean store(Conversion item, OptionalLong number, int size) {
    if (number.isPresent() && !item.has('*')) {
      call.store(next++, size, number.getAsLong());
      assigned++;
    }
    return number.isPresent();
  }

  private boolean store(Conversion item, String text, String ending) {
    if (!text.isEmpty() && !item.has('*')) {
      call.storeBytes(next++, 0, text + ending);
      assigned++;
    }
    return !text.isEmpty();
  }

  @Override
  public int read() {
    int c = source.read();
    taken += c == END ? 0 : 1;
    return c;
  }

  @Override
  public void unread(int c) {
    source.unread(c);
    taken--;
  }
}
