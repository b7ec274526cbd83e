package translab.support.debug;

import java.util.BitSet;
import java.util.OptionalInt;

/** The source lines and code addresses at which a run stops. */
public final class Breakpoints {
  private final Lines code;
  private final BitSet lines = new BitSet();
  private final BitSet addresses = new BitSet();

  Breakpoints(Lines code) {
    this.code = code;
  }

  /** The line where a breakpoint meant for this one can stand: the first that has code. */
  public OptionalInt lineFor(int line) {
    return code.withCodeFrom(line);
  }

  public void setLine(int line, boolean on) {
    lines.set(line, on);
  }

  public void setAddress(int address, boolean on) {
    addresses.set(address, on);
  }

  public void clear() {
    lines.clear();
    addresses.clear();
  }

  boolean isEmpty() {
    return lines.isEmpty() && addresses.isEmpty();
  }

  boolean isOnLine(int line) {
    return line > 0 && lines.get(line);
  }

  boolean isOnAddress(int address) {
    return address >= 0 && addresses.get(address);
  }

  /** Whether one is on this instruction or its line, however the run came there. */
  public boolean covers(int address) {
    return isOnAddress(address) || isOnLine(code.at(address));
  }

  boolean isHit(Hop hop) {
    return isOnAddress(hop.to()) || (isOnLine(code.at(hop.to())) && code.isEntry(hop));
  }
}
