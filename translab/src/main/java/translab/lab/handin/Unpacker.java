package translab.lab.handin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.joining;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;

/**
 * Reads the wanted files of one submission into memory, also from its archives. It writes nothing,
 * so a failure here is never the fault of our disk.
 */
public final class Unpacker {
  private static final long MOST_MEGABYTES = 256;
  private static final int MOST_FILES = 50_000;
  private static final int OWNER_MAY_RUN = 0b001_000_000;
  private static final Pattern SUFFIX = Pattern.compile("(?i)\\.(zip|tar|tgz|tar\\.gz)$");
  private static final Pattern OTHER_ARCHIVE = Pattern.compile("(?i).*\\.(rar|7z|xz|bz2|zst|gz)");

  /** An archive in such a folder is part of a project, and does not hold one. */
  private static final Pattern OF_A_PROJECT =
      Pattern.compile("(^|/)(target|src|node_modules|\\.git)/");

  private static final Pattern OF_MACOS = Pattern.compile("(^|/)(__MACOSX/|\\._)");

  /**
   * A file of the submission.
   *
   * @param path within an archive, it goes on from the archive's, as in {@code lab.zip/A.java}
   * @param depth how many archives it lies in
   */
  public record Item(String path, Bytes contents, boolean executable, int depth) {}

  private final Predicate<String> wanted;
  private final int deepest;
  private final List<Item> items = new ArrayList<>();
  private final List<Unusable> unread = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private long bytesLeft = MOST_MEGABYTES << 20;
  private int filesLeft = MOST_FILES;

  /** Archives are opened to the given depth. */
  public Unpacker(Predicate<String> wanted, int deepest) {
    this.wanted = wanted;
    this.deepest = deepest;
  }

  public static boolean isArchive(String name) {
    return SUFFIX.matcher(name).find() || OTHER_ARCHIVE.matcher(name).matches();
  }

  static String withoutSuffix(String name) {
    return SUFFIX.matcher(name).replaceFirst("");
  }

  public List<Item> read(Submission submission) throws Unusable {
    for (Submission.Part part : submission.parts()) {
      try {
        walk(part.path().toRealPath(), part.name());
      } catch (IOException e) {
        throw new Unusable(
            "cannot be read: " + Folders.explain(e), "correct that, and grade again");
      }
    }
    return items;
  }

  /** The archives and links that were left out, and that might have held the work. */
  public List<Unusable> unread() {
    return unread;
  }

  /** The paths of all that was met, wanted or not. That of a folder ends in a slash. */
  List<String> names() {
    return names;
  }

  private void walk(Path file, String path) throws IOException, Unusable {
    names.add(Files.isDirectory(file, NOFOLLOW_LINKS) ? path + "/" : path);
    if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
      for (Path entry : Folders.entries(file)) {
        walk(entry, (path.isEmpty() || path.endsWith("/") ? path : path + "/") + Names.of(entry));
      }
    } else if (Files.isSymbolicLink(file)) {
      skipLink(path);
    } else if (opens(path, 0) && Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        open(path, in.readNBytes(2), Files.newByteChannel(file), 1);
      }
    } else if (wanted.test(path) && Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        items.add(new Item(path, Bytes.of(contents(in)), Files.isExecutable(file), 0));
      }
    }
  }

  private boolean opens(String path, int depth) {
    return depth < deepest && isArchive(path) && !OF_A_PROJECT.matcher(path).find();
  }

  /**
   * Goes by the contents, since browsers unpack and rename files. A damaged archive gives nothing.
   */
  private void open(String path, byte[] start, SeekableByteChannel archive, int depth) {
    int before = items.size();
    try (archive) {
      if (OTHER_ARCHIVE.matcher(path).matches() && !SUFFIX.matcher(path).find()) {
        throw new Unusable(
            "has " + path + ", which is not a zip or a tar file", "unpack it in its place");
      } else if (start.length > 1 && start[0] == 'P' && start[1] == 'K') {
        openZip(path, archive, depth);
      } else {
        InputStream in = new BufferedInputStream(Channels.newInputStream(archive));
        openTar(path, start.length > 1 && start[0] == 0x1f ? new GZIPInputStream(in) : in, depth);
      }
      return;
    } catch (IOException | RuntimeException e) {
      unread.add(new Unusable("has a damaged or encrypted archive, " + path, "ask for it again"));
    } catch (Unusable e) {
      unread.add(e);
    }
    items.subList(before, items.size()).clear();
  }

  private void openZip(String path, SeekableByteChannel archive, int depth)
      throws IOException, Unusable {
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(archive).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String name =
            entry.getName().contains("?")
                ? new String(entry.getRawName(), ISO_8859_1)
                : entry.getName();
        String inner = inside(path, name);
        names.add(inner);
        if (entry.isUnixSymlink()) {
          skipLink(inner);
        } else if (isNeeded(inner, depth)) {
          try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] bytes = contents(in);
            if (in.getChecksum().getValue() != entry.getCrc()) {
              throw new IOException("wrong checksum");
            }
            add(inner, bytes, entry.getUnixMode(), depth);
          }
        }
      }
    }
  }

  private void openTar(String path, InputStream in, int depth) throws IOException, Unusable {
    try (var tar = new TarArchiveInputStream(in, UTF_8.name())) {
      var entry = tar.getNextEntry();
      if (entry == null) {
        throw new IOException("not a tar file");
      }
      for (; entry != null; entry = tar.getNextEntry()) {
        String inner = inside(path, entry.getName());
        names.add(inner);
        if (entry.isSymbolicLink() || entry.isLink()) {
          skipLink(inner);
        } else if (!entry.isDirectory() && isNeeded(inner, depth)) {
          add(inner, contents(tar), entry.getMode(), depth);
        } else {
          use(1 + entry.getSize() / 16); // a tar file can be skipped only by reading it
        }
      }
    }
  }

  /** As unzip does, this drops the parts of a name that would lead out of the archive's folder. */
  private static String inside(String archive, String name) {
    String steps =
        Stream.of(name.split("[/\\\\]", -1))
            .filter(step -> !step.matches("\\.{0,2}"))
            .map(step -> "/" + step.replace('\0', '?'))
            .collect(joining());
    return archive + steps + (steps.isEmpty() || name.matches("(?s).*[/\\\\]") ? "/" : "");
  }

  private boolean isNeeded(String path, int depth) {
    return !path.endsWith("/")
        && !OF_MACOS.matcher(path).find()
        && (wanted.test(path) || opens(path, depth));
  }

  private void add(String path, byte[] bytes, int mode, int depth) {
    if (opens(path, depth)) {
      open(path, bytes, new SeekableInMemoryByteChannel(bytes), depth + 1);
    } else {
      items.add(new Item(path, Bytes.of(bytes), (mode & OWNER_MAY_RUN) != 0, depth));
    }
  }

  private void skipLink(String path) {
    if (wanted.test(path) || opens(path, 0)) {
      unread.add(new Unusable("has a link in place of " + path, "ask for the file itself"));
    }
  }

  /** The size that an archive states may be false, so the bytes are counted. */
  private byte[] contents(InputStream in) throws IOException, Unusable {
    var bytes = new ByteArrayOutputStream();
    use(IOUtils.copyLarge(in, bytes, 0, Math.max(1, bytesLeft + 1)));
    if (--filesLeft < 0) {
      throw new Unusable(
          "has more than " + MOST_FILES + " files", "remove those that are not the work");
    }
    return bytes.toByteArray();
  }

  private void use(long bytes) throws Unusable {
    bytesLeft -= bytes;
    if (bytesLeft < 0) {
      throw new Unusable(
          "unpacks to more than " + MOST_MEGABYTES + " MiB",
          "remove the files that are not the work");
    }
  }
}
