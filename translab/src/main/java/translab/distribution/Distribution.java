package translab.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import translab.support.cli.Command;
import translab.support.tool.Manual;

/**
 * A step of the build: writes the files of the zip that are generated, most of them from the
 * templates in {@code src/main/dist}. The {@code zip.xml} there gathers the rest.
 */
public final class Distribution {
  private static final Pattern JVM_OPTIONS = Pattern.compile("(?m)^jvm=\"([^\"$]+)\"");

  private final Path checkout;
  private final Path folder;
  private final List<Manual> manuals = Commands.all().stream().map(Command::manual).toList();

  private Distribution(Path checkout, Path folder) {
    this.checkout = checkout;
    this.folder = folder;
  }

  /** Takes the root of the checkout, and a folder that is to hold nothing else. */
  public static void main(String[] arguments) throws IOException {
    Distribution distribution = new Distribution(Path.of(arguments[0]), Path.of(arguments[1]));
    FileUtils.deleteDirectory(distribution.folder.toFile());
    distribution.writeLaunchers();
    distribution.writeCompletions();
    distribution.writeManPages();
  }

  private void writeLaunchers() throws IOException {
    String options = jvmOptions();
    String batch = template("launch.cmd").replace("@JVM@", options).replace("\n", "\r\n");
    for (String program : Commands.programs()) {
      write("bin/" + program + ".cmd", batch.replace("@NAME@", program));
    }
  }

  /** The checkout's launcher is the one place where they are chosen. */
  private String jvmOptions() throws IOException {
    Matcher line = JVM_OPTIONS.matcher(Files.readString(checkout.resolve("bin/launch.sh")));
    if (!line.find()) {
      throw new IOException("bin/launch.sh has no line jvm=\"...\" of plain options");
    }
    return line.group(1);
  }

  private void writeCompletions() throws IOException {
    Completions completions = new Completions(manuals);
    writeCompletion("completion.bash", "share/bash/translab.bash", completions.bashCases());
    writeCompletion("completion.zsh", "share/zsh/_translab", completions.zshCases());
  }

  private void writeCompletion(String template, String file, String cases) throws IOException {
    String programs = String.join(" ", Commands.programs());
    write(file, template(template).replace("@PROGRAMS@", programs).replace("# @CASES@\n", cases));
  }

  private void writeManPages() throws IOException {
    ManPages pages = new ManPages(LocalDate.now(ZoneOffset.UTC));
    write("share/man/man1/translab.1", pages.overview(manuals));
    for (Manual manual : manuals) {
      write("share/man/man1/" + ManPages.title(manual) + ".1", pages.page(manual));
    }
  }

  private String template(String name) throws IOException {
    return Files.readString(checkout.resolve("translab/src/main/dist").resolve(name));
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
