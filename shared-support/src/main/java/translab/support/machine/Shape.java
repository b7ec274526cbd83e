package translab.support.machine;

import java.util.List;

/** How a value lies in memory: as much of its type as a debugger needs to show it. */
public sealed interface Shape {
  /** In words. */
  int size();

  enum Scalar implements Shape {
    INTEGER,
    REAL,
    BOOLEAN,
    CHARACTER;

    @Override
    public int size() {
      return 1;
    }
  }

  record Array(int lowerBound, int length, Shape element) implements Shape {
    @Override
    public int size() {
      return length * element.size();
    }
  }

  /** Fields that follow each other in the order given. */
  record Fields(List<Field> fields) implements Shape {
    @Override
    public int size() {
      int size = 0;
      for (Field field : fields) {
        size += field.shape().size();
      }
      return size;
    }
  }

  record Field(String name, Shape shape) {}
}
