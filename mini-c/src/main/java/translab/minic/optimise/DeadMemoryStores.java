package translab.minic.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.minic.flow.Analysis;
import translab.minic.flow.FlowFunction;
import translab.minic.flow.IntSet;
import translab.minic.ir.Instruction;
import translab.minic.ir.Instruction.Call;
import translab.minic.ir.Instruction.Return;
import translab.minic.ir.Operand.Address;
import translab.minic.ir.Storage;
import translab.minic.ir.Storage.Global;

/**
 * Removes stores to memory that nothing can read afterwards. This is liveness again, but of the
 * regions at known addresses that the function writes. The fact is the set of their numbers.
 */
final class DeadMemoryStores implements Analysis<Instruction, IntSet> {
  private final Aliases aliases;
  private final Map<Region, Integer> numbers = new HashMap<>();
  private final RegionKeys keys;
  private final Map<Object, List<Region>> regionsByKey = new HashMap<>();
  private final Map<Storage, IntSet> regionsOf = new HashMap<>();
  private IntSet exposed = IntSet.EMPTY;
  private IntSet global = IntSet.EMPTY;

  private DeadMemoryStores(FlowFunction function) {
    aliases = new Aliases(function);
    keys = new RegionKeys(aliases);
    for (Instruction instruction : function.instructions()) {
      Region written = Region.writtenBy(instruction);
      if (written != null && written.address() instanceof Address address) {
        add(written, address.base());
      }
    }
  }

  static boolean run(FlowFunction function) {
    if (!function.has(
        it -> Region.writtenBy(it) != null && Region.writtenBy(it).address() instanceof Address)) {
      return false;
    }
    DeadMemoryStores pass = new DeadMemoryStores(function);
    return Rewriting.apply(function, pass, pass::improve);
  }

  private void add(Region region, Storage base) {
    if (!numbers.containsKey(region)) {
      int number = numbers.size();
      numbers.put(region, number);
      keys.of(region)
          .forEach(
              key -> regionsByKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(region));
      regionsOf.put(base, regionsOf.getOrDefault(base, IntSet.EMPTY).with(number));
      exposed = aliases.isExposed(region.address()) ? exposed.with(number) : exposed;
      global = base instanceof Global ? global.with(number) : global;
    }
  }

  private Instruction improve(Instruction instruction, IntSet liveAfter) {
    Region written = Region.writtenBy(instruction);
    if (written == null || instruction instanceof Call || Region.isVolatile(instruction)) {
      return instruction;
    }
    Integer number = numbers.get(written);
    return number == null || liveAfter.contains(number) ? instruction : null;
  }

  @Override
  public Direction direction() {
    return Direction.BACKWARD;
  }

  @Override
  public IntSet start() {
    return IntSet.EMPTY;
  }

  @Override
  public IntSet meet(IntSet known, IntSet other) {
    return known.union(other);
  }

  @Override
  public IntSet transfer(Instruction instruction, IntSet live) {
    Region written = Region.writtenBy(instruction);
    if (written != null && written.address() instanceof Address) {
      for (Region region : near(written)) {
        live = written.covers(region) ? live.without(numbers.get(region)) : live;
      }
    }
    for (Region read : Region.readBy(instruction)) {
      live = live.union(mayBeIn(read));
    }
    if (instruction instanceof Call) {
      return live.union(exposed);
    }
    return instruction instanceof Return ? live.union(global) : live;
  }

  private IntSet mayBeIn(Region read) {
    Storage object = aliases.base(read.address());
    if (!(read.address() instanceof Address)) {
      return object == null ? exposed : regionsOf.getOrDefault(object, IntSet.EMPTY);
    }
    IntSet found = IntSet.EMPTY;
    for (Region region : near(read)) {
      found = aliases.mayOverlap(read, region) ? found.with(numbers.get(region)) : found;
    }
    return found;
  }

  private List<Region> near(Region region) {
    List<Region> regions = new ArrayList<>();
    keys.near(region).forEach(key -> regions.addAll(regionsByKey.getOrDefault(key, List.of())));
    return regions;
  }
}
