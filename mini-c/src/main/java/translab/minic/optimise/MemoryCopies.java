package translab.minic.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import translab.minic.flow.FlowFunction;
import translab.minic.ir.Instruction;
import translab.minic.ir.Instruction.CopyBytes;
import translab.minic.ir.Instruction.Load;
import translab.minic.ir.Instruction.Store;
import translab.minic.ir.Operand;
import translab.minic.ir.Operand.Address;

/**
 * Copy propagation for structs and global variables: after {@code a = b}, reads b in place of a for
 * as long as neither is written.
 */
final class MemoryCopies implements Availability<MemoryCopies.Same> {
  /** The fact that one place is still a copy of another. */
  record Same(Address copy, Address original, long size) {
    Same reversed() {
      return new Same(original, copy, size);
    }
  }

  private final Aliases aliases;
  private final RegionKeys keys;

  /** The instructions that copy from one known place to another. */
  private final IdentityHashMap<Instruction, Same> copies;

  private MemoryCopies(Aliases aliases, IdentityHashMap<Instruction, Same> copies) {
    this.aliases = aliases;
    this.keys = new RegionKeys(aliases);
    this.copies = copies;
  }

  static boolean run(FlowFunction function) {
    IdentityHashMap<Instruction, Same> copies = new IdentityHashMap<>();
    Instruction previous = null;
    for (Instruction instruction : function.instructions()) {
      if (sourceOf(instruction, previous) instanceof Address original
          && Region.writtenBy(instruction).address() instanceof Address copy
          && !copy.base().equals(original.base())) {
        copies.put(instruction, new Same(copy, original, Region.writtenBy(instruction).size()));
      }
      previous = instruction;
    }
    if (copies.isEmpty()) {
      return false;
    }
    MemoryCopies pass = new MemoryCopies(new Aliases(function), copies);
    return Rewriting.apply(function, pass, pass::improve);
  }

  /** Where an instruction copies from, or null. A scalar is copied by a load and then a store. */
  private static Operand sourceOf(Instruction instruction, Instruction previous) {
    if (Region.isVolatile(instruction)) {
      return null;
    } else if (instruction instanceof Store store && previous instanceof Load load) {
      return load.isPure() && store.value().equals(load.result()) ? load.address() : null;
    }
    return instruction instanceof CopyBytes copy ? copy.from() : null;
  }

  private Instruction improve(Instruction instruction, Facts<Same> known) {
    if (isRedundant(instruction, known)) {
      return null;
    } else if (Region.isVolatile(instruction)) {
      return instruction;
    }
    for (Region read : Region.readBy(instruction)) {
      Same same = copyThatCovers(read, known);
      if (same != null && read.address() instanceof Address at && isOnlyUse(at, instruction)) {
        Address original = same.original().plus(at.offset() - same.copy().offset());
        Region written = Region.writtenBy(instruction);
        if (written == null || !aliases.mayOverlap(written, new Region(original, read.size()))) {
          return Substitution.ofOperands(instruction, it -> it.equals(at) ? original : it);
        }
      }
    }
    return instruction;
  }

  private Same copyThatCovers(Region read, Facts<Same> known) {
    List<Object> places = read.address() instanceof Address ? keys.near(read) : List.of();
    return places.stream()
        .flatMap(key -> known.under(key).stream())
        .filter(it -> new Region(it.copy(), it.size()).covers(read))
        .findFirst()
        .orElse(null);
  }

  /** In {@code f(a, &a)} the address must stay. */
  private static boolean isOnlyUse(Address address, Instruction instruction) {
    return Collections.frequency(instruction.operands(), address) == 1;
  }

  private boolean isRedundant(Instruction instruction, Facts<Same> known) {
    Same made = copies.get(instruction);
    return made != null && (known.find(made) != null || known.find(made.reversed()) != null);
  }

  private boolean mayChange(Instruction instruction, Same same) {
    return aliases.mayWrite(instruction, new Region(same.copy(), same.size()))
        || aliases.mayWrite(instruction, new Region(same.original(), same.size()));
  }

  @Override
  public List<?> keys(Same fact) {
    List<Object> all = new ArrayList<>(List.of(fact));
    all.addAll(keys.of(new Region(fact.copy(), fact.size())));
    all.addAll(keys.of(new Region(fact.original(), fact.size())));
    return all;
  }

  @Override
  public Facts<Same> transfer(Instruction instruction, Facts<Same> known) {
    if (instruction.isPure() || isRedundant(instruction, known)) {
      return known;
    }
    for (Object key : keys.writtenBy(instruction)) {
      known = known.without(key, it -> mayChange(instruction, it));
    }
    return copies.containsKey(instruction) ? known.with(copies.get(instruction)) : known;
  }
}
