package translab.minic.machine;

import translab.minic.ir.Builtin;
import translab.minic.ir.Check;
import translab.minic.ir.Instruction;
import translab.support.machine.Fault;
import translab.support.source.Span;
import translab.support.text.Text;

/**
 * Says where a value that was never set came from. An origin is the address of the instruction that
 * made it, plus 1: a declaration, a call of malloc, or a return without a value.
 */
record Origins(CProgram program) {
  static final int UNKNOWN = 0;

  static int of(int instruction) {
    return instruction + 1;
  }

  /** The use is the start of a sentence, such as "this divides by". */
  Fault fault(String use, int origin) {
    Instruction maker = origin == UNKNOWN ? null : program.code.at(origin - 1);
    if (maker instanceof Check.Begin begin) {
      return ofVariable(use, begin.name(), begin.span());
    } else if (maker instanceof Instruction.Call call && Builtin.calledBy(call) != null) {
      return ofVariable(use, call.result().name(), call.span());
    } else if (maker instanceof Instruction.Call call) {
      return new Fault(
              use
                  + " a value from "
                  + (call.name().isEmpty() ? "malloc" : call.name())
                  + " that was never set",
              "new memory holds no values; assign to it first, or get zeros from calloc")
          .note(call.span(), "the memory was allocated here");
    } else if (maker instanceof Instruction.Return exit) {
      String function = Text.quote(program.sourceMap().routineAt(origin - 1).orElseThrow().name());
      return new Fault(use + " the result of " + function + ", which ended without 'return'")
          .note(exit.span(), function + " ended here");
    }
    return new Fault(
        use + " a value that was never set",
        "it is padding in a struct, or a variable whose declaration was not finished or was jumped over");
  }

  /** The name is null for what alloca gave. */
  private static Fault ofVariable(String use, String name, Span declaration) {
    String quoted = name == null ? "alloca" : Text.quote(name);
    return new Fault(
            use + " a value from " + quoted + " that was never set",
            "a local variable does not start as 0; give it a value before it is used")
        .note(declaration, quoted + " is declared here");
  }
}
