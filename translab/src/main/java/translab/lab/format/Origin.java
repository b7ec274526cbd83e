package translab.lab.format;

import translab.lab.system.Bytes;
import translab.support.cli.Help;

/** The file in which a handout or a packed submission says which version of translab made it. */
public final class Origin {
  public static final String FILE = "translab.properties";

  private Origin() {}

  public static Bytes ofThisRelease() {
    return Bytes.of("version = " + Help.version() + "\n");
  }
}
