package translab.support.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import translab.support.text.Text;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Manual;

/** What {@code --help} and {@code --version} print. */
public final class Help {
  private Help() {}

  /** Maven writes it into the jar. */
  public static String version() {
    String file = "/META-INF/maven/translab/shared-support/pom.properties";
    Properties pom = new Properties();
    try (InputStream in = Help.class.getResourceAsStream(file)) {
      pom.load(in == null ? InputStream.nullInputStream() : in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pom.getProperty("version", "unreleased");
  }

  public static String title(Manual manual) {
    return manual.name() + " (translab) " + version() + "\n";
  }

  /** A command's own options, and the two that all have. */
  public static List<Flag> flags(Manual manual) {
    List<Flag> flags = new ArrayList<>(manual.flags());
    flags.addAll(List.of(Flags.HELP, Flags.VERSION));
    return flags;
  }

  public static String text(Manual manual) {
    StringBuilder text = new StringBuilder();
    text.append("usage: " + manual.name() + " [options] " + manual.operands() + "\n\n");
    text.append(manual.name() + " " + manual.summary() + ".\n\n");
    for (Flag flag : flags(manual)) {
      String letter = flag.letter() == null ? "    " : "-" + flag.letter() + ", ";
      String argument = flag.argument() == null ? "" : " " + flag.argument();
      text.append("  " + Text.left(letter + "--" + flag.name() + argument, 22));
      text.append(" " + flag.help() + "\n");
    }
    text.append("\nexample: " + manual.name() + " " + manual.example() + "\n");
    return text.toString();
  }
}
