package translab.support.debug;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import translab.support.machine.Folder;

/**
 * Lets a run be repeated although it uses real files. A file is read once, and a change that has
 * been made is not made again.
 */
final class RecordedFolder implements Folder {
  private interface Change {
    void make() throws Failure;
  }

  private final Folder real;
  private final Map<String, byte[]> contents = new HashMap<>();
  private final Map<String, Failure> unreadable = new HashMap<>();

  /** By the number of the change. */
  private final NavigableMap<Long, Failure> refused = new TreeMap<>();

  private long made;

  /** How many changes the program has asked for, up to this point of its run. */
  long asked;

  RecordedFolder(Folder real) {
    this.real = real;
  }

  /** For a run that goes on differently from here. */
  void forgetLaterChanges() {
    made = asked;
    refused.tailMap(asked).clear();
  }

  @Override
  public String identify(String path) {
    return real.identify(path);
  }

  @Override
  public byte[] read(String name) throws Failure {
    if (!contents.containsKey(name) && !unreadable.containsKey(name)) {
      try {
        contents.put(name, real.read(name));
      } catch (Failure failure) {
        unreadable.put(name, failure);
      }
    }
    if (unreadable.containsKey(name)) {
      throw unreadable.get(name);
    }
    return contents.get(name);
  }

  @Override
  public void write(String name, int position, byte[] bytes, int length) throws Failure {
    once(() -> real.write(name, position, bytes, length));
  }

  @Override
  public void move(String name, String newName) throws Failure {
    once(() -> real.move(name, newName));
  }

  @Override
  public void delete(String name) throws Failure {
    once(() -> real.delete(name));
  }

  private void once(Change change) throws Failure {
    long number = asked++;
    if (number == made) {
      made++;
      try {
        change.make();
      } catch (Failure failure) {
        refused.put(number, failure);
      }
    }
    if (refused.containsKey(number)) {
      throw refused.get(number);
    }
  }
}
