package translab.minic.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.minic.check.Entity;
import translab.minic.ir.Layout;
import translab.minic.ir.Operand;
import translab.minic.ir.Value;
import translab.minic.ir.Variable;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.StructType;
import translab.support.source.Span;

/**
 * Where the variables of one function are: in a register, in a slot of the frame, or in the data.
 */
final class Places {
  /** For the debugger. */
  final List<Variable> variables = new ArrayList<>();

  private final Emitter emitter;
  private final StaticData data;
  private final Layouts layouts;
  private final Map<Entity, Place> locals = new HashMap<>();

  /** False in a function that calls setjmp, since longjmp would put old values in registers. */
  private final boolean usesRegisters;

  Places(Emitter emitter, StaticData data, Layouts layouts, boolean usesRegisters) {
    this.usesRegisters = usesRegisters;
    this.emitter = emitter;
    this.data = data;
    this.layouts = layouts;
  }

  Place declare(Entity variable, Span scope) {
    Place place = of(variable);
    CType shown =
        variable.type() instanceof CType.Array array && array.hasVariableSize()
            ? new CType.Pointer(array.element())
            : variable.type();
    variables.add(new Variable(variable.name().text(), place.operand(), layouts.of(shown), scope));
    return place;
  }

  Place of(Entity entity) {
    return entity.isStatic()
        ? new Place.InMemory(data.addressOf(entity), entity.type())
        : locals.computeIfAbsent(entity, this::allocate);
  }

  /** An array of variable length is reached through a register. */
  private Place allocate(Entity local) {
    String name = local.isLiteral() ? null : local.name().text();
    if (local.type().hasVariableSize()) {
      return new Place.InMemory(emitter.newRegister(BasicType.LONG, name), local.type());
    }
    return local.fitsInRegister() && usesRegisters
        ? new Place.InRegister(emitter.newRegister(local.type(), name))
        : new Place.InMemory(emitter.newSlot(local.type(), name), local.type());
  }

  /** A new slot or register in which an argument or a result can arrive. */
  Value newReceiver(CType type) {
    return type.unqualified() instanceof StructType
        ? struct(emitter.newSlot(type, null), type)
        : Value.scalar(emitter.newRegister(type.size() < 4 ? BasicType.INT : type, null));
  }

  Layout layoutOf(CType type) {
    return layouts.of(type);
  }

  /** The struct at an address, as an argument or a result. */
  Value struct(Operand address, CType type) {
    return new Value(address, layouts.of(type));
  }
}
