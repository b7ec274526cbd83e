package translab.minic.allocate;

import java.util.List;
import translab.minic.x86.Registers;

/**
 * The real registers that the allocator may give to one kind of value, best first.
 *
 * @param mask the same, as a {@link Registers#mask}
 */
record Palette(List<Integer> colours, int mask) {
  /** At most k of the registers. It takes the last, because calls do not change those. */
  static Palette of(List<Integer> registers, int k) {
    List<Integer> colours = registers.subList(Math.max(0, registers.size() - k), registers.size());
    return new Palette(List.copyOf(colours), Registers.mask(colours));
  }
}
