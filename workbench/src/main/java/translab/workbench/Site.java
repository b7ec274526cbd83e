package translab.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The files of the workbench, by their paths within the site. */
public record Site(Map<String, byte[]> files) {
  static final String INDEX = "files.txt";

  /** The site in this jar. A quick build leaves it out. */
  public static Optional<Site> load() {
    if (Site.class.getResource("site/" + INDEX) == null) {
      return Optional.empty();
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    new String(read(INDEX), UTF_8).lines().forEach(name -> files.put(name, read(name)));
    return Optional.of(new Site(files));
  }

  private static byte[] read(String name) {
    try (InputStream in = Site.class.getResourceAsStream("site/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
