package translab.lab.format;

import java.util.Optional;
import java.util.regex.Pattern;
import translab.lab.system.Bytes;
import translab.support.cli.Help;

/**
 * The file in which a handout or a packed submission says which version of translab made it.
 *
 * @param lab the lab that it is for, if it is for one
 */
public record Origin(Optional<String> version, Optional<String> lab) {
  public static final String FILE = "translab.properties";

  public static Bytes text(Optional<Lab> lab) {
    return Bytes.of(
        "version = "
            + Help.version()
            + "\n"
            + lab.map(it -> "lab = " + it.name() + "\n").orElse(""));
  }

  public static Origin parse(String text) {
    return new Origin(value("version", text), value("lab", text));
  }

  private static Optional<String> value(String key, String text) {
    return Pattern.compile("(?m)^" + key + " = (\\S+)")
        .matcher(text)
        .results()
        .map(it -> it.group(1))
        .findFirst();
  }
}
