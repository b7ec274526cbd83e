package translab.minic.x86;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import translab.minic.flow.Block;
import translab.minic.flow.FlowGraph;
import translab.minic.ir.Function;
import translab.minic.ir.Type;
import translab.minic.x86.Place.Memory;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Place.Target;

/**
 * A function as x86 instructions, first with virtual registers and then with real ones. Its frame:
 *
 * <pre>
 *    16(%rbp)  arguments that are passed in memory
 *     8(%rbp)  return address
 *     0(%rbp)  the caller's %rbp
 *    below     slots, then spilled registers, then the callee-saved registers that it uses,
 *              and last its arrays of variable length
 * </pre>
 */
public final class Routine {
  public static final Reg FRAME_POINTER = new Reg(Registers.BP, Type.I64);
  public static final Reg STACK_POINTER = new Reg(Registers.SP, Type.I64);

  private final Function source;
  private final Map<String, String> constants = new LinkedHashMap<>();
  private final BitSet jumpedTo = new BitSet();
  private FlowGraph<Operation> graph;
  private int registerCount;
  private long frameSize;

  public Routine(Function source) {
    this.source = source;
    this.registerCount = Registers.FIRST_VIRTUAL + source.registerCount();
  }

  public Function source() {
    return source;
  }

  public FlowGraph<Operation> graph() {
    return graph;
  }

  public void setGraph(FlowGraph<Operation> graph) {
    this.graph = graph;
  }

  /** More than the number of any register. */
  public int registerCount() {
    return registerCount;
  }

  public Reg newRegister(Type type) {
    return new Reg(registerCount++, type);
  }

  /** Makes room in the frame. */
  public Memory reserve(long size, int alignment) {
    frameSize = roundUp(frameSize + size, alignment);
    return Memory.at(FRAME_POINTER, -frameSize);
  }

  public long frameSize() {
    return frameSize;
  }

  /** The read-only data that the code needs: for each label, the directives that follow it. */
  public Map<String, String> constants() {
    return constants;
  }

  /** The name of a label. One that begins with .L stays out of the object file. */
  public String label(Object suffix) {
    return ".L" + source.name() + "." + suffix;
  }

  /** Notes that the label of a block is used, and so must be written. */
  public Target jumpTo(int label) {
    jumpedTo.set(label);
    return new Target(label(label));
  }

  public boolean isJumpedTo(Block<Operation> block) {
    return jumpedTo.get(block.label());
  }

  public static long roundUp(long size, int alignment) {
    return (size + alignment - 1) / alignment * alignment;
  }
}
