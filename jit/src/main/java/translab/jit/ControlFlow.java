package translab.jit;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static translab.jit.DataFlow.CALL_DEPTH;
import static translab.jit.DataFlow.FUEL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes a region as a method: {@code static long run(int base, long fuel, int callDepth, int
 * returnPc, int returnBase, int returnTop)}. A guest call is a JVM call to the callee's region,
 * which returns the fuel that is left. A region that ends in any other way reports where the guest
 * has got to and returns {@code ~fuel}, which every caller passes on.
 */
final class ControlFlow {
  static final String RUN = "run", RUN_TYPE = "(IJIIII)J";

  /** Beyond this, the JVM's stack is unwound and the guest goes on from the bottom of it. */
  private static final int DEEPEST_CALL = 50_000;

  /**
   * A way out to the interpreter, for failed checks and for exceptions in the code that it covers.
   */
  private record HandBack(Ir.Checkpoint checkpoint, Label from, Label handler, Label target) {}

  private final Region region;
  private final MethodVisitor out;
  private final DataFlow data;
  private final int[] exit;
  private final Map<String, Label> labels = new HashMap<>();
  private final Map<String, Place> outside = new LinkedHashMap<>();
  private final List<HandBack> handBacks = new ArrayList<>();
  private final Label unwind = new Label();
  private final Label report = new Label();

  ControlFlow(Region region, MethodVisitor out, DataFlow data, int[] exit) {
    this.region = region;
    this.out = out;
    this.data = data;
    this.exit = exit;
  }

  /** Gives the length of the bytecode. */
  int write() {
    List<Block> body = region.blocks.subList(1, region.blocks.size());
    for (Block block : body) {
      labels.put(block.start.name(), new Label());
    }
    Set<String> metered = meteredPlaces(body);
    write(region.blocks.get(0), true);
    for (Block block : body) {
      out.visitLabel(labels.get(block.start.name()));
      write(block, metered.contains(block.start.name()));
    }
    return writeExits();
  }

  /** The fuel is checked on entry, after each call, and somewhere on every loop. */
  private static Set<String> meteredPlaces(List<Block> blocks) {
    Set<String> earlier = new HashSet<>();
    Set<String> metered = new HashSet<>();
    for (Block block : blocks) {
      earlier.add(block.start.name());
      for (Place next : block.successors()) {
        if (earlier.contains(next.name()) || block.last() instanceof Ir.Call) {
          metered.add(next.name());
        }
      }
    }
    return metered;
  }

  private void write(Block block, boolean metered) {
    checkpoint((Ir.Checkpoint) block.code.get(0));
    if (metered) {
      jumpIfFuelBelow(region.instructions, handBack());
    }
    if (block.equals(region.blocks.get(0))) {
      out.visitVarInsn(ILOAD, CALL_DEPTH);
      data.push(DEEPEST_CALL);
      out.visitJumpInsn(IF_ICMPGT, handBack());
    }
    for (Ir instruction : block.code.subList(1, block.code.size() - 1)) {
      write(instruction);
    }
    closeHandBack();
    writeLast(block.last(), block.executed);
  }

  private void write(Ir instruction) {
    if (instruction instanceof Ir.Checkpoint checkpoint) {
      closeHandBack();
      checkpoint(checkpoint);
    } else if (instruction instanceof Ir.Compute compute) {
      data.compute(compute);
    } else if (instruction instanceof Ir.Load load) {
      data.load(load);
    } else if (instruction instanceof Ir.Store store) {
      data.store(store.space(), store.address(), store.value());
    } else if (instruction instanceof Ir.Copy copy) {
      data.copy(copy);
    } else if (instruction instanceof Ir.Clear clear) {
      data.clear(clear);
    } else if (instruction instanceof Ir.Require require) {
      data.jumpIf(require.test().negated(), handBack());
    } else {
      data.requireIndex((Ir.RequireIndex) instruction);
    }
  }

  private void writeLast(Ir last, int executed) {
    if (last instanceof Ir.HandBack) {
      out.visitJumpInsn(GOTO, handBack());
      return;
    }
    burn(executed);
    if (last instanceof Ir.Jump jump) {
      out.visitJumpInsn(GOTO, label(jump.target()));
    } else if (last instanceof Ir.Branch branch) {
      data.jumpIf(branch.test(), label(branch.ifTrue()));
      out.visitJumpInsn(GOTO, label(branch.ifFalse()));
    } else if (last instanceof Ir.Call call) {
      call(call);
    } else if (last instanceof Ir.Leave leave) {
      leaveFor(leave.pc(), leave.shape());
    } else {
      returnFuel();
    }
  }

  private void call(Ir.Call call) {
    Label returned = new Label();
    for (Place callee : call.candidates()) {
      Label other = new Label();
      if (call.candidates().size() > 1) {
        data.jumpIf(call.entry().is(callee.pc()).negated(), other);
      }
      data.push(call.base());
      out.visitVarInsn(LLOAD, FUEL);
      out.visitVarInsn(ILOAD, CALL_DEPTH);
      out.visitInsn(ICONST_1);
      out.visitInsn(IADD);
      data.push(Value.of(call.after().pc()), Value.base(), Value.of(call.top()));
      out.visitMethodInsn(INVOKESTATIC, callee.name(), RUN, RUN_TYPE, false);
      out.visitVarInsn(LSTORE, FUEL);
      out.visitJumpInsn(GOTO, returned);
      out.visitLabel(other);
    }
    out.visitLabel(returned);
    jumpIfFuelBelow(0, unwind);
    out.visitJumpInsn(GOTO, label(call.after()));
  }

  private void jumpIfFuelBelow(long least, Label target) {
    out.visitVarInsn(LLOAD, FUEL);
    out.visitLdcInsn(least);
    out.visitInsn(LCMP);
    out.visitJumpInsn(IFLT, target);
  }

  private void checkpoint(Ir.Checkpoint checkpoint) {
    handBacks.add(new HandBack(checkpoint, new Label(), new Label(), new Label()));
    out.visitLabel(handBacks.get(handBacks.size() - 1).from());
    out.visitInsn(NOP); // a handler must cover at least one instruction
  }

  private Label handBack() {
    return handBacks.get(handBacks.size() - 1).target();
  }

  private void closeHandBack() {
    HandBack open = handBacks.get(handBacks.size() - 1);
    Label end = new Label();
    out.visitLabel(end);
    out.visitTryCatchBlock(open.from(), end, open.handler(), "java/lang/RuntimeException");
  }

  private Label label(Place place) {
    if (!labels.containsKey(place.name())) {
      labels.put(place.name(), new Label());
      outside.put(place.name(), place);
    }
    return labels.get(place.name());
  }

  private int writeExits() {
    for (HandBack handBack : handBacks) {
      out.visitLabel(handBack.handler());
      out.visitInsn(POP);
      out.visitLabel(handBack.target());
      burn(handBack.checkpoint().executed());
      Place place = handBack.checkpoint().place();
      leaveFor(Value.of(~place.pc()), place.shape());
    }
    for (Place place : outside.values()) {
      out.visitLabel(labels.get(place.name()));
      leaveFor(Value.of(place.pc()), place.shape());
    }
    out.visitLabel(report);
    data.pushArray(exit);
    data.push(Value.base());
    out.visitVarInsn(LLOAD, FUEL);
    out.visitMethodInsn(INVOKESTATIC, DataFlow.TRANSLATED, "report", "(II[IIJ)J", false);
    out.visitVarInsn(LSTORE, FUEL);
    out.visitLabel(unwind);
    returnFuel();
    return unwind.getOffset();
  }

  private void leaveFor(Value pc, int shape) {
    data.push(pc);
    data.push(shape);
    out.visitJumpInsn(GOTO, report);
  }

  private void burn(int instructions) {
    if (instructions > 0) {
      out.visitVarInsn(LLOAD, FUEL);
      out.visitLdcInsn((long) instructions);
      out.visitInsn(LSUB);
      out.visitVarInsn(LSTORE, FUEL);
    }
  }

  private void returnFuel() {
    out.visitVarInsn(LLOAD, FUEL);
    out.visitInsn(LRETURN);
  }
}
