package translab.minic.assembly;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import translab.minic.flow.Block;
import translab.minic.ir.Data;
import translab.minic.x86.Idioms;
import translab.minic.x86.Operation;
import translab.minic.x86.Routine;
import translab.support.source.Span;

/** The text of an assembly file, with the source line of each instruction for a debugger. */
final class AssemblyFile {
  private final StringBuilder text = new StringBuilder();
  private final Map<String, Integer> fileNumbers = new HashMap<>();
  private final Map<String, String> constants = new LinkedHashMap<>();
  private Span lastPosition;

  void add(Routine routine) {
    String name = routine.source().name();
    Frame frame = new Frame(routine);
    begin(".text", name, routine.source().isExported(), "function", 16);
    lastPosition = null;
    position(routine.source().span());
    frame.prologue().forEach(this::line);
    for (Block<Operation> block : routine.graph().blocks()) {
      label(block, routine);
      block.code().forEach(operation -> add(operation, frame));
    }
    line(".cfi_endproc");
    line(".size " + name + ", .-" + name);
    constants.putAll(routine.constants());
  }

  /** The processor fetches a loop faster if it starts at a multiple of 16. */
  private void label(Block<Operation> block, Routine routine) {
    if (block.isJumpedBackTo()) {
      line(".p2align 4");
    }
    if (routine.isJumpedTo(block)) {
      text.append(routine.label(block.label())).append(":\n");
    }
  }

  private void add(Operation operation, Frame frame) {
    position(operation.span());
    if (operation.isLabel()) {
      text.append(operation).append('\n');
    } else if (operation.mnemonic().equals("ret")) {
      frame.epilogue().forEach(this::line);
    } else {
      line(Idioms.apply(operation).toString());
    }
  }

  private void position(Span span) {
    if (lastPosition != null
        && lastPosition.source() == span.source()
        && lastPosition.line() == span.line()) {
      return;
    }
    lastPosition = span;
    String file = span.source().name();
    if (fileNumbers.putIfAbsent(file, fileNumbers.size() + 1) == null) {
      line(".file " + fileNumbers.size() + " " + Directives.quote(file.getBytes(UTF_8)));
    }
    line(".loc " + fileNumbers.get(file) + " " + span.line());
  }

  /** The ABI wants an array of 16 bytes or more to start at a multiple of 16. */
  void add(Data data) {
    int alignment = data.size() >= 16 ? 16 : data.alignment();
    begin(Directives.section(data), data.name(), data.isExported(), "object", alignment);
    Directives.contents(data).forEach(this::line);
    line(".size " + data.name() + ", " + data.size());
  }

  String finish() {
    if (!constants.isEmpty()) {
      text.append("\n\t.section .rodata\n");
    }
    constants.forEach(
        (label, contents) -> text.append("\t.balign 16\n" + label + ":\n\t" + contents + "\n"));
    // Without this note, the linker would make the stack executable.
    return text.append("\n\t.section .note.GNU-stack, \"\", @progbits\n").substring(1);
  }

  private void begin(String section, String name, boolean isExported, String kind, int alignment) {
    text.append('\n');
    line(section);
    if (isExported) {
      line(".globl " + name);
    }
    line(".type " + name + ", @" + kind);
    line(".balign " + alignment);
    text.append(name).append(":\n");
  }

  private void line(String line) {
    text.append('\t').append(line).append('\n');
  }
}
