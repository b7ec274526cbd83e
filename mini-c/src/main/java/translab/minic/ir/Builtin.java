package translab.minic.ir;

/** What is written as a call, but needs to know about the frame of the function that calls it. */
public enum Builtin {
  /** Takes so many bytes from the stack, and gives their address. */
  ALLOCATE("__allocate", 1),
  /** Given that address and that size, gives back these bytes and all that were taken later. */
  RELEASE("__release", 2),
  /** Fills a {@link VaList}. */
  VA_START("__va_start", 1),
  /** Gives the address of the next argument. The generator writes this one out. */
  VA_ARG("__va_arg", 2),
  /** This is a real function, but it can return twice. */
  SET_JUMP("_setjmp", 1);

  public final String function;
  public final int arguments;

  Builtin(String function, int arguments) {
    this.function = function;
    this.arguments = arguments;
  }

  /** The one of this name, or null. */
  public static Builtin named(String name) {
    for (Builtin builtin : values()) {
      if (builtin.function.equals(name)) {
        return builtin;
      }
    }
    return null;
  }

  /** The one that an instruction calls, or null. */
  public static Builtin calledBy(Instruction instruction) {
    return instruction instanceof Instruction.Call call ? named(call.name()) : null;
  }
}
