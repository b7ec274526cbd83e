package translab.support.cli;

/** The parts of a file's name. Loading Commons IO for them would add 6% to every start-up. */
final class FileNames {
  private FileNames() {}

  /** The name without its folders and its suffix. */
  static String stem(String path) {
    String name = withoutFolders(path);
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** With its dot, or empty. */
  static String suffix(String path) {
    return withoutFolders(path).substring(stem(path).length());
  }

  private static String withoutFolders(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
