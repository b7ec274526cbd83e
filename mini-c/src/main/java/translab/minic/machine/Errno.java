package translab.minic.machine;

import translab.support.machine.Folder;

/** errno, with the numbers and the words of Linux. */
final class Errno {
  static final int BAD_FILE = 9;
  static final int NO_MEMORY = 12;
  static final int EXISTS = 17;
  static final int INVALID = 22;
  static final int DOMAIN = 33;
  static final int RANGE = 34;

  private Errno() {}

  static Long call(Arguments call) {
    return switch (call.function()) {
      case "__errno_location" -> pointer(call.memory());
      case "strerror" -> call.memory().ownString("strerror", text(call.get(0)));
      default -> null;
    };
  }

  private static long pointer(Memory memory) {
    return memory.own("errno", 4);
  }

  /** Gives the result with which the function reports its failure. */
  static long fail(Memory memory, int number, long result) {
    memory.store(pointer(memory), 4, number);
    return result;
  }

  static String text(Memory memory) {
    return text(memory.load(pointer(memory), 4));
  }

  private static String text(long number) {
    return switch ((int) number) {
      case 0 -> "Success";
      case 1 -> "Operation not permitted";
      case Folder.Failure.MISSING -> "No such file or directory";
      case Folder.Failure.INPUT_OUTPUT -> "Input/output error";
      case BAD_FILE -> "Bad file descriptor";
      case NO_MEMORY -> "Cannot allocate memory";
      case Folder.Failure.DENIED -> "Permission denied";
      case EXISTS -> "File exists";
      case Folder.Failure.IS_A_FOLDER -> "Is a directory";
      case INVALID -> "Invalid argument";
      case DOMAIN -> "Numerical argument out of domain";
      case RANGE -> "Numerical result out of range";
      default -> throw Faults.notOnTheMachine("strerror(" + number + ")");
    };
  }
}
