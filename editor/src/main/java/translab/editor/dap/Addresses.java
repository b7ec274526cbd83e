package translab.editor.dap;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import translab.support.debug.DebuggerException;
import translab.support.debug.Session;
import translab.support.text.Text;

/**
 * Code addresses as the machine's listings write them, so that they match the operands of jumps.
 * The protocol reads an address as hexadecimal after "0x", and otherwise as decimal.
 */
record Addresses(Session session) {
  String reference(int address) {
    return (isHexadecimal() ? "0x" : "") + session.machine().label(address);
  }

  /** Listings pad a hexadecimal address with zeros, and never a decimal one. */
  private boolean isHexadecimal() {
    return session.machine().label(0).startsWith("00");
  }

  /**
   * The index of an instruction in the source map, as {@link Collections#binarySearch} gives it.
   * The editor finds the offset, which may be null, by subtracting two references.
   */
  int search(String reference, Integer offset) throws DebuggerException {
    List<Long> numbers =
        session.map().addresses().stream().map(address -> Long.decode(reference(address))).toList();
    try {
      long wanted = Long.decode(String.valueOf(reference)) + Objects.requireNonNullElse(offset, 0);
      return Collections.binarySearch(numbers, wanted);
    } catch (NumberFormatException notOne) {
      throw new DebuggerException(Text.quote(String.valueOf(reference)) + " is not an address");
    }
  }
}
