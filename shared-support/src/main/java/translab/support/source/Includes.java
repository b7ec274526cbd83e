package translab.support.source;

import java.io.IOException;

/** Finds the files that a source names. */
public interface Includes {
  /**
   * Reads {@code name} from beside the including file, or else from the working directory. A file
   * yields the same object however it is named, which is how a cycle is noticed.
   *
   * @throws IOException whose message is the cause, in words for the user
   */
  SourceText read(String name, SourceText including) throws IOException;
}
