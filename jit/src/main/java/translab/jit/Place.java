package translab.jit;

/**
 * A point in the guest program. The shape is whatever the lowering knows there without running
 * anything: for a stack machine, how many words lie above the base of the frame.
 */
record Place(int pc, int shape) implements Comparable<Place> {
  /** Hashing a record would cost 30 ms the first time; a name is needed for its class anyway. */
  String name() {
    return "at" + pc + "$" + shape;
  }

  static Place named(String name) {
    int dollar = name.indexOf('$');
    return new Place(
        Integer.parseInt(name.substring(2, dollar)), Integer.parseInt(name.substring(dollar + 1)));
  }

  @Override
  public int compareTo(Place other) {
    return pc != other.pc ? Integer.compare(pc, other.pc) : Integer.compare(shape, other.shape);
  }
}
