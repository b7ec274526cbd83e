package translab.support.cli;

/** The parts of a file's name. Loading Commons IO for them would add 6% to every start-up. */
final class FileNames {
  private FileNames() {}

  /** The name without its folders and its suffix. */
  static String stem(String path) {
    String name = withoutFolders(path);
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** What follows the last dot of the name, or empty. */
  static String suffix(String path) {
    String name = withoutFolders(path);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  private static String withoutFolders(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
