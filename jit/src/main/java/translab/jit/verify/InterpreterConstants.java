package translab.jit.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Collects the numbers in a machine's class file, and in those of its package that it uses. */
final class InterpreterConstants extends ClassVisitor {
  /** Class initialisers number the constants of enums, so their small numbers are left out. */
  private static final int LARGEST_ORDINAL = 64;

  private final Class<?> machine;
  private final String folder;
  private final Set<Integer> constants = new TreeSet<>();
  private final List<String> classes = new ArrayList<>();

  private InterpreterConstants(Class<?> machine) {
    super(Opcodes.ASM9);
    this.machine = machine;
    this.folder = machine.getPackageName().replace('.', '/');
  }

  static Set<Integer> of(Class<?> machine) {
    InterpreterConstants collector = new InterpreterConstants(machine);
    collector.uses(machine.getName().replace('.', '/'));
    for (int i = 0; i < collector.classes.size(); i++) {
      collector.read(collector.classes.get(i));
    }
    return collector.constants;
  }

  /** The lowering and the decoder never see the operands, so their numbers are left out. */
  private void uses(String name) {
    boolean seesOperands = !name.endsWith("Lowering") && !name.endsWith("/Decoded");
    if (name.startsWith(folder) && seesOperands && !classes.contains(name)) {
      classes.add(name);
    }
  }

  private void read(String name) {
    try (InputStream file = machine.getClassLoader().getResourceAsStream(name + ".class")) {
      new ClassReader(file).accept(this, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String type, String signature, String[] exceptions) {
    boolean isInitialiser = name.equals("<clinit>") || name.equals("$values");
    return new Numbers(isInitialiser ? LARGEST_ORDINAL : 3);
  }

  private final class Numbers extends MethodVisitor {
    private final int largestLeftOut;

    Numbers(int largestLeftOut) {
      super(Opcodes.ASM9);
      this.largestLeftOut = largestLeftOut;
    }

    private void add(int number) {
      if (number < 0 || number > largestLeftOut) {
        constants.add(number);
      }
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == Opcodes.ICONST_4 || opcode == Opcodes.ICONST_5) {
        add(opcode - Opcodes.ICONST_0);
      }
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      if (opcode != Opcodes.NEWARRAY) {
        add(operand);
      }
    }

    @Override
    public void visitLdcInsn(Object value) {
      if (value instanceof Number number) {
        add(number.intValue());
        if (value instanceof Float || value instanceof Double) {
          add(Float.floatToIntBits(number.floatValue()));
        }
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean isInterface) {
      uses(owner);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String type) {
      uses(owner);
    }
  }
}
