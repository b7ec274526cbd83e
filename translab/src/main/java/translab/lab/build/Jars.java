package translab.lab.build;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;

/** Reads and writes whole jars. */
public final class Jars {
  private Jars() {}

  public static Map<String, Bytes> read(Path jar) throws IOException {
    Map<String, Bytes> files = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        files.put(entry.getName(), Bytes.of(zip.getInputStream(entry).readAllBytes()));
      }
    }
    return files;
  }

  /** Does not compress, for speed. Another process sees the old jar or the whole of the new. */
  public static void write(Path jar, Map<String, Bytes> files) throws IOException {
    Path draft = Files.createTempFile(jar.getParent(), "draft", ".tmp");
    try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      for (Map.Entry<String, Bytes> file : files.entrySet()) {
        byte[] bytes = file.getValue().toArray();
        zip.putNextEntry(stored(file.getKey(), bytes));
        zip.write(bytes);
      }
    }
    Folders.allow(draft, false);
    Files.move(draft, jar, StandardCopyOption.ATOMIC_MOVE);
  }

  /** A compressed zip, for people to pass on. */
  public static byte[] zip(Map<String, Bytes> files) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, Bytes> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().toArray());
      }
    }
    return bytes.toByteArray();
  }

  private static ZipEntry stored(String name, byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(bytes.length);
    entry.setCrc(checksum.getValue());
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0)); // asking for the time zone is slow
    return entry;
  }
}
