package translab.minic.show;

import java.util.List;

/**
 * One attempt to colour, with the code that its graph was made from.
 *
 * @param ranges one for each node of the view
 */
public record Attempt(ColouringView view, Code code, List<LiveRange> ranges) {
  /**
   * Where a virtual register is live, and what the colouring was told about it.
   *
   * @param liveBefore the lines of the code before which it is live
   * @param liveAfter those after which it is live
   * @param colours the real registers for its kind of value
   * @param cost of spilling it, with all that was coalesced into it
   */
  public record LiveRange(
      List<Integer> liveBefore, List<Integer> liveAfter, List<String> colours, double cost) {}
}
