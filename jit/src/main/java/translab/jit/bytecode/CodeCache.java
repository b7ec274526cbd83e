package translab.jit.bytecode;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V1_5;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import translab.jit.ir.Place;
import translab.jit.lower.Lowering;
import translab.jit.lower.Region;

/**
 * Makes a class of each region, on demand. A class is named after its place, so when translated
 * code first calls a routine, the JVM's own linker asks for that routine to be translated.
 */
public final class CodeCache extends ClassLoader {
  /** HotSpot does not compile a method of 8,000 bytes, and is slow to compile one near that. */
  private static final int LONGEST_METHOD = 7000;

  private static final int LARGEST_REGION = 500;
  private static final String SELF = Type.getInternalName(CodeCache.class);

  /** How the latest region ended: see {@link Translated#PC}. */
  public final int[] exit = new int[3];

  private final Lowering lowering;
  private final Set<String> cuts = new HashSet<>();
  private final List<Object> arrays = new ArrayList<>();
  private int size;

  public CodeCache(Lowering lowering) {
    super(CodeCache.class.getClassLoader());
    this.lowering = lowering;
  }

  public Translated translate(Place place) {
    try {
      return loadClass(place.name()).asSubclass(Translated.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load " + place.name(), e);
    }
  }

  /** How many regions have been translated. */
  public int size() {
    return size;
  }

  /** Whether a region was cut short at this place, for lack of room. */
  public boolean isCut(Place place) {
    return !cuts.isEmpty() && cuts.contains(place.name());
  }

  /** How a generated class reaches the interpreter's arrays. */
  public Object array(int index) {
    return arrays.get(index);
  }

  /** If the method of a region is too long, tries again with a smaller region. */
  @Override
  protected Class<?> findClass(String name) {
    int limit = LARGEST_REGION;
    while (true) {
      Region region = new Region(Place.named(name), lowering, limit, cuts);
      byte[] bytes = classFile(region, name);
      if (bytes != null) {
        for (Place place : region.leftOut()) {
          cuts.add(place.name());
        }
        size++;
        return defineClass(name, bytes, 0, bytes.length);
      }
      limit = Math.min(limit, region.instructions().size()) * 2 / 3;
    }
  }

  /** Null if the method would be too long. */
  private byte[] classFile(Region region, String name) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    // Classes of this version need no stack map frames.
    writer.visit(V1_5, ACC_PUBLIC | ACC_FINAL, name, null, DataFlow.TRANSLATED, null);
    MethodVisitor run =
        writer.visitMethod(ACC_STATIC, ControlFlow.RUN, ControlFlow.RUN_TYPE, null, null);
    DataFlow data = new DataFlow(run, name);
    if (new ControlFlow(region, run, data, exit).write() > LONGEST_METHOD) {
      return null;
    }
    run.visitMaxs(0, 0);
    addArrays(writer, name, data.arrays);
    addEntry(writer, name);
    return writer.toByteArray();
  }

  private void addArrays(ClassWriter writer, String name, List<Object> used) {
    MethodVisitor out = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    for (int i = 0; i < used.size(); i++) {
      String type = Type.getDescriptor(used.get(i).getClass());
      writer.visitField(ACC_STATIC | ACC_FINAL, "array" + i, type, null, null);
      out.visitLdcInsn(Type.getObjectType(name));
      out.visitMethodInsn(
          INVOKEVIRTUAL, "java/lang/Class", "getClassLoader", "()Ljava/lang/ClassLoader;", false);
      out.visitTypeInsn(CHECKCAST, SELF);
      out.visitLdcInsn(arrays.size());
      out.visitMethodInsn(INVOKEVIRTUAL, SELF, "array", "(I)Ljava/lang/Object;", false);
      out.visitTypeInsn(CHECKCAST, type);
      out.visitFieldInsn(PUTSTATIC, name, "array" + i, type);
      arrays.add(used.get(i));
    }
    out.visitInsn(RETURN);
    out.visitMaxs(0, 0);
  }

  private static void addEntry(ClassWriter writer, String name) {
    MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, DataFlow.TRANSLATED, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);

    MethodVisitor enter = writer.visitMethod(ACC_PUBLIC, "enter", "(IJ)J", null, null);
    enter.visitVarInsn(ILOAD, 1);
    enter.visitVarInsn(LLOAD, 2);
    enter.visitInsn(ICONST_0);
    enter.visitInsn(ICONST_0);
    enter.visitInsn(ICONST_0);
    enter.visitLdcInsn(Translated.NO_CALLER);
    enter.visitMethodInsn(INVOKESTATIC, name, ControlFlow.RUN, ControlFlow.RUN_TYPE, false);
    enter.visitInsn(LRETURN);
    enter.visitMaxs(0, 0);
  }
}
