package translab.minic.machine;

import java.util.HashMap;
import java.util.Map;
import translab.minic.ir.Data;
import translab.minic.ir.Operand;
import translab.minic.ir.Storage;
import translab.minic.ir.Unit;
import translab.minic.machine.Block.Kind;

/** The pointer for each name of a function or a static object. */
final class Globals {
  private final Memory memory;
  private final Map<String, Long> pointers;

  Globals(Memory memory) {
    this.memory = memory;
    this.pointers = new HashMap<>();
  }

  Globals(Globals original, Memory memory) {
    this(memory);
    pointers.putAll(original.pointers);
  }

  /** Lays out the data, and then fills it in, since one object may point to a later one. */
  void load(Unit unit) {
    unit.data().forEach(data -> define(data.name(), data.size(), Kind.STATIC));
    unit.functions().forEach(function -> define(function.name(), 0, Kind.FUNCTION));
    for (Data data : unit.data()) {
      long pointer = pointerTo(data.name());
      for (Data.Item item : data.items()) {
        long value =
            item.value() instanceof Operand.Address address
                ? pointerTo(((Storage.Global) address.base()).name()) + address.offset()
                : ((Operand.Constant) item.value()).value();
        memory.store(pointer + item.offset(), item.value().type().size(), value);
      }
      memory.change(pointer, data.isReadOnly() ? Kind.READ_ONLY : Kind.STATIC, null);
    }
  }

  long pointerTo(String name) {
    Long pointer = pointers.get(name);
    if (pointer != null) {
      return pointer;
    } else if (!Streams.STANDARD.contains(name)) {
      return define(name, 0, Kind.EXTERNAL);
    }
    long variable = define(name, 8, Kind.STATIC);
    memory.store(variable, 8, memory.allocate(0, Kind.FILE, "" + Streams.STANDARD.indexOf(name)));
    return variable;
  }

  private long define(String name, long size, Kind kind) {
    long pointer = memory.allocate(size, kind, name);
    if (pointer == 0) {
      throw Faults.outOfMemory(name);
    }
    pointers.put(name, pointer);
    return pointer;
  }
}
