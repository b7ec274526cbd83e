package translab.jit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * The blocks that can be reached from one place without entering a call: they become one JVM
 * method. Control enters at the top alone, since HotSpot does badly on a loop with several ways in.
 */
final class Region {
  private static final int LONGEST_BLOCK = 100;

  final Place entry;

  /** The first holds the region's guards. A jump to a place that has no block leaves the region. */
  final List<Block> blocks = new ArrayList<>();

  /** No path from one check of the step budget to the next executes more instructions than this. */
  int instructions;

  /** The places that there was no room for. */
  final Queue<Place> looseEnds = new PriorityQueue<>();

  private final Lowering lowering;
  private final Set<String> cuts;
  private final Set<String> known = new HashSet<>();

  /**
   * Lowers blocks until it has about {@code limit} guest instructions. Taking the lowest address
   * first finishes a loop before what follows it, and leaves few loose ends.
   *
   * @param cuts where earlier regions were cut short. Stopping there too keeps a long routine from
   *     being translated in many overlapping pieces.
   */
  Region(Place entry, Lowering lowering, int limit, Set<String> cuts) {
    this.entry = entry;
    this.lowering = lowering;
    this.cuts = cuts;
    looseEnds.add(entry);
    known.add(entry.name());
    while (!looseEnds.isEmpty() && instructions < limit) {
      Block block = lower(looseEnds.remove(), Math.min(limit, LONGEST_BLOCK));
      blocks.add(block);
      instructions += block.executed;
      for (Place successor : block.successors()) {
        if (!cuts.contains(successor.name()) && known.add(successor.name())) {
          looseEnds.add(successor);
        }
      }
    }
    blocks.add(0, guards());
  }

  private Block lower(Place start, int limit) {
    Block block = new Block(start);
    lowering.block = block;
    try {
      lowering.begin();
      do {
        lowerNext(block);
      } while (!block.ended && block.executed < limit && !startsBlock(block.here()));
      if (!block.ended) {
        lowering.settle();
        block.jump(block.next);
      }
    } catch (Untranslatable e) {
      block.handBack();
    }
    return block;
  }

  private boolean startsBlock(Place place) {
    return known.contains(place.name()) || cuts.contains(place.name());
  }

  private void lowerNext(Block block) {
    int pc = block.next;
    if (pc < 0 || pc >= lowering.codeSize()) {
      throw new Untranslatable();
    }
    if (block.hasStored || lowering.mustSettleBefore(pc)) {
      lowering.settle();
      block.checkpoint();
    }
    block.executed++;
    block.next = lowering.following(pc);
    lowering.lower(pc);
  }

  private Block guards() {
    Block block = new Block(entry);
    lowering.block = block;
    try {
      lowering.guardRegion();
      block.jump(entry.pc());
    } catch (Untranslatable e) {
      block.handBack();
    }
    return block;
  }
}
