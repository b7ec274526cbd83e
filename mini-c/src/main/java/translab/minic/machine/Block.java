package translab.minic.machine;

import translab.support.machine.Heap;
import translab.support.source.Span;

/**
 * An object of the running program: a variable, a literal, or what malloc gave.
 *
 * @param id what its pointers carry in their upper half
 * @param name null if it has none
 * @param made the call of malloc that gave it, or null
 * @param ended where it was freed or its block was left, or null
 */
record Block(int id, int start, int size, Kind kind, String name, Span made, Span ended) {
  enum Kind {
    STATIC,
    LOCAL,
    ALLOCATED,
    READ_ONLY,
    // The rest cannot be read or written.
    FREED,
    /** A local of a function that has returned. */
    ENDED,
    /** A local of a block that has been left. */
    LEFT,
    FUNCTION,
    /** A name that the program does not define. The library may have a function for it. */
    EXTERNAL,
    FILE
  }

  long pointer() {
    return (long) id << 32 | start;
  }

  boolean allows(boolean writing) {
    return kind.compareTo(writing ? Kind.ALLOCATED : Kind.READ_ONLY) <= 0;
  }

  Heap.Block view() {
    Heap.State state =
        switch (kind) {
          case ALLOCATED -> Heap.State.ALLOCATED;
          case FREED -> Heap.State.FREED;
          case STATIC, LOCAL, READ_ONLY -> Heap.State.VARIABLE;
          case ENDED, LEFT -> Heap.State.ENDED;
          case FUNCTION, EXTERNAL, FILE -> Heap.State.OPAQUE;
        };
    return new Heap.Block(id, start, size, state, kind == Kind.FILE ? "a FILE" : name, made, ended);
  }

  Block as(Kind other, Span where) {
    return new Block(id, start, size, other, name, made, where);
  }
}
