package translab.prettyc.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import translab.prettyc.syntax.Headers;
import translab.prettyc.syntax.StringifyingMacros;
import translab.prettyc.syntax.Tokens;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.source.SourceText;

/**
 * Finds and reads the headers of a project, each once. The compiler's {@code -I} options are not
 * known, so the search goes up from the including file and tries the usual folders.
 */
public final class HeaderFiles {
  private static final List<String> USUAL_FOLDERS = List.of("", "include", "inc", "src", "lib");

  private record Header(StringifyingMacros macros, List<Path> included) {}

  private final Disk disk;
  private final Charset charset;
  private final Map<Path, Header> byFile = new HashMap<>();

  /** The charset is the one in which the sources were read. */
  public HeaderFiles(Disk disk, Charset charset) {
    this.disk = disk;
    this.charset = charset;
  }

  /** The source need not exist. */
  public Headers of(String source) throws Refusal {
    String folder = disk.path(source).toAbsolutePath().getParent().toString();
    Path realFolder = SourceFiles.realPath(disk, folder);
    return names -> macrosFrom(findAll(names, realFolder));
  }

  private List<StringifyingMacros> macrosFrom(List<Path> files) {
    Set<Path> reached = new LinkedHashSet<>();
    Deque<Path> work = new ArrayDeque<>(files);
    while (!work.isEmpty()) {
      Path file = work.remove();
      if (reached.add(file)) {
        work.addAll(byFile.computeIfAbsent(file, this::read).included());
      }
    }
    return reached.stream().map(file -> byFile.get(file).macros()).toList();
  }

  private Header read(Path file) {
    try {
      String text = new String(disk.read(file.toString()), charset);
      Tokens tokens = Tokens.of(new SourceText(file.toString(), text));
      return new Header(
          tokens.stringifyingMacros(), findAll(tokens.includedNames(), file.getParent()));
    } catch (Refusal unreadable) {
      return new Header(new StringifyingMacros(), List.of());
    }
  }

  private List<Path> findAll(List<String> names, Path folder) {
    return names.stream().flatMap(name -> find(name, folder).stream()).toList();
  }

  private Optional<Path> find(String written, Path folder) {
    String name = new String(written.getBytes(charset), UTF_8).replace('\\', '/');
    try {
      for (Path above = folder; above != null; above = above.getParent()) {
        for (String usual : USUAL_FOLDERS) {
          Path file = above.resolve(usual).resolve(name);
          if (Files.isRegularFile(file)) {
            return Optional.of(file.getParent().toRealPath().resolve(file.getFileName()));
          }
        }
      }
      return Optional.empty();
    } catch (IOException | InvalidPathException unusable) {
      return Optional.empty();
    }
  }
}
