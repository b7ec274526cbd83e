package translab.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import translab.support.cli.Encoding;

/** The last step of the build: adds the editor, examples and grammars, and lists the files. */
public final class SiteBuilder {
  private static final List<String> EDITOR_FILES =
      List.of("lib/codemirror.js", "lib/codemirror.css", "LICENSE");

  private SiteBuilder() {}

  /**
   * Takes the root of the checkout, the folder of the site, and the versions of CodeMirror and
   * dagre.
   */
  public static void main(String[] arguments) throws IOException {
    Path site = Path.of(arguments[1]);
    copyWebJar("codemirror", arguments[2], EDITOR_FILES, site);
    copyWebJar("dagre", arguments[3], List.of("dist/dagre.min.js", "LICENSE"), site);
    Path scripts = site.resolve("js");
    Files.writeString(scripts.resolve("content.js"), SiteScripts.content(Path.of(arguments[0])));
    Files.writeString(scripts.resolve(SiteScripts.OFFLINE), SiteScripts.offline(scripts));
    copyLicences(Path.of(arguments[0]), site);
    writeIndex(site);
  }

  private static void copyWebJar(String name, String version, List<String> files, Path site)
      throws IOException {
    Path folder = Files.createDirectories(site.resolve(name));
    for (String file : files) {
      String resource = "/META-INF/resources/webjars/" + name + "/" + version + "/" + file;
      try (InputStream in = SiteBuilder.class.getResourceAsStream(resource)) {
        Files.write(folder.resolve(Path.of(file).getFileName()), in.readAllBytes());
      }
    }
  }

  private static void copyLicences(Path root, Path site) throws IOException {
    for (String file :
        List.of("LICENSE", "shared-support/src/main/resources/META-INF/THIRD-PARTY.txt")) {
      Files.write(
          site.resolve(Path.of(file).getFileName()), Files.readAllBytes(root.resolve(file)));
    }
  }

  static List<Path> examplesOf(Language language, Path root) throws IOException {
    try (Stream<Path> files = Files.list(root.resolve(language.module()).resolve("examples"))) {
      return files.filter(f -> f.toString().endsWith(language.tool().suffix())).sorted().toList();
    }
  }

  static Path beside(Path file, String suffix) {
    return file.resolveSibling(file.getFileName().toString().replaceFirst("\\.[^.]*$", suffix));
  }

  /** A file that is missing is empty. */
  static String text(Path file) throws IOException {
    return Files.exists(file) ? Encoding.source("", Files.readAllBytes(file)).text() : "";
  }

  private static void writeIndex(Path site) throws IOException {
    Path index = site.resolve(Site.INDEX);
    try (Stream<Path> all = Files.walk(site)) {
      Stream<Path> files = all.filter(file -> Files.isRegularFile(file) && !file.equals(index));
      Files.write(
          index,
          files.map(f -> site.relativize(f).toString().replace('\\', '/')).sorted().toList());
    }
  }
}
