package translab.support.machine;

/** The real files that a running program may use. */
public interface Folder {
  /** Why the system refused, with the number that C's {@code errno} has for it. */
  final class Failure extends Exception {
    public static final int MISSING = 2;
    public static final int INPUT_OUTPUT = 5;
    public static final int DENIED = 13;
    public static final int IS_A_FOLDER = 21;

    private static final long serialVersionUID = 1;

    public final int number;

    public Failure(int number) {
      super(null, null, false, false);
      this.number = number;
    }
  }

  /**
   * The one name for a file that the other methods take.
   *
   * @throws Fault if the program may not use the file
   */
  String identify(String path);

  byte[] read(String name) throws Failure;

  /** Makes the file if it is missing. Afterwards it has exactly that length. */
  void write(String name, int position, byte[] bytes, int length) throws Failure;

  void move(String name, String newName) throws Failure;

  void delete(String name) throws Failure;
}
