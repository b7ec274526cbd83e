package translab.minic.tree;

/**
 * Where a bit-field lies, from the byte at its offset on.
 *
 * @param first the number of its lowest bit in that byte, from 0 to 7
 */
public record BitField(int first, int width, boolean isSigned) {
  /** How many bytes it touches. */
  public int bytes() {
    return (first + width + 7) / 8;
  }
}
