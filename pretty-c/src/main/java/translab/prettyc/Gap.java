package translab.prettyc;

/** Horizontal space: levels of indentation, which may be written as tabs, and then spaces. */
record Gap(int levels, int spaces) {
  static final Gap NONE = new Gap(0, 0);
  static final Gap SPACE = new Gap(0, 1);

  /** Stands for whatever the source has. */
  static final Gap AS_WRITTEN = new Gap(0, -1);

  static Gap spaces(int count) {
    return new Gap(0, count);
  }

  Gap deeper() {
    return new Gap(levels + 1, spaces);
  }

  Gap shallower() {
    return new Gap(Math.max(0, levels - 1), spaces);
  }

  boolean isEmpty() {
    return levels == 0 && spaces == 0;
  }

  boolean isAsWritten() {
    return spaces < 0;
  }
}
