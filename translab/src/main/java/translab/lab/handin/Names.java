package translab.lab.handin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.support.text.Text;

/** File names as browsers, file managers and learning systems leave them. */
public final class Names {
  /** As in {@code a (1).jj}, {@code a copy.jj}, Canvas's {@code a-2.jj} and {@code a-UUID.jj}. */
  private static final Pattern ADDED =
      Pattern.compile(
          "(?i)( ?\\(\\d+\\)|-[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|-\\d+|[ _-]+copy( \\d+)?)+"
              + "(?=(\\.\\w+)+$)");

  /** Notepad adds this. */
  private static final Pattern TEXT = Pattern.compile("(?i)(\\.\\w+)\\.txt$");

  /** In characters. A file name may have 255 bytes, and a character up to 3. */
  private static final int LONGEST = 70;

  private Names() {}

  /** The name that a file had before such additions. */
  static String original(String name) {
    return ADDED.matcher(TEXT.matcher(name).replaceFirst("$1")).replaceFirst("");
  }

  /** Bytes that are not UTF-8 are written as %XX, so that two names never become one. */
  static String of(Path file) {
    String name = Folders.name(file);
    return name.contains("\uFFFD")
        ? FilenameUtils.getName(file.toUri().getRawPath().replaceFirst("/$", ""))
        : name;
  }

  /** The name, or a shorter one if a file with that name and a suffix might not be possible. */
  public static String fitting(String name) {
    return name.getBytes(UTF_8).length <= 3 * LONGEST + 30
        ? name
        : Text.prefix(name, LONGEST) + "-" + Bytes.of(name).checksum();
  }

  /** What stays of a person's name in every system's file names, and in every encoding. */
  public static String letters(String name) {
    return name.replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
  }
}
