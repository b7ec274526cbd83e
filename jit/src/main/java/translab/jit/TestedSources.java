package translab.jit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Tells whether a machine is the one that its lowering was tested against. The build puts the
 * sources of the package {@code machine} into the jar. The tests that set the jit against the
 * interpreter record their checksums, in lines such as {@code 5f2c01aa TamMachine.java}.
 */
public record TestedSources(Class<?> inPackage) {
  public static final String RECORD = "jit-tested.txt";

  /** Why the jit must not run this machine, in one line. */
  public Optional<String> objection() {
    String record = read(RECORD);
    if (record.isEmpty()) {
      return because("it has not been tested against this machine");
    }
    for (String line : record.split("\n", 0)) {
      String file = line.substring(line.indexOf(' ') + 1);
      if (!line.equals(line(file))) {
        return because(file + " has changed since the jit was tested against it");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> because(String reason) {
    return Optional.of("the jit is off, because " + reason + "; see jit/README.md");
  }

  /** What the record would say of a file as it is now. */
  public String line(String file) {
    CRC32 checksum = new CRC32();
    checksum.update(read(file).getBytes(UTF_8));
    return Long.toHexString(checksum.getValue()) + " " + file;
  }

  private String read(String file) {
    try (InputStream in = inPackage.getResourceAsStream(file)) {
      return in == null ? "" : new String(in.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
