package translab.lab.grade;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import translab.lab.check.Exam;
import translab.lab.check.Marks;
import translab.lab.check.Translator;
import translab.lab.check.Trial;
import translab.lab.format.Sources;
import translab.lab.handin.Submission;
import translab.lab.handin.Unpacker;
import translab.lab.handin.Unpacker.Item;
import translab.lab.handin.Unusable;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.lab.system.Scratch;

/** Marks translators that students wrote from nothing, in any language. */
final class OwnTranslatorMarker extends Marker {
  private static final Pattern DOCUMENT =
      Pattern.compile("(?i)\\..*|.*\\.(pdf|txt|md|html|docx?|odt)");

  /** How shells, make, Python, Node and Java say that a program or a file is not there. */
  private static final Pattern NOT_THERE =
      Pattern.compile(
          "(?im)^.*(: (command )?not found$|no such file|no makefile found|permission denied|cannot find module|could not find or load|unable to access jarfile).*");

  private final String command;

  OwnTranslatorMarker(Exam exam, String command) {
    super(exam);
    this.command = command;
  }

  @Override
  Sources work(Submission submission) throws Unusable {
    SortedMap<String, Bytes> files = new TreeMap<>();
    items(submission).forEach(item -> files.put(item.path(), item.contents()));
    return new Sources(files)
        .where(
            path ->
                !isDocument(path)
                    && !path.matches("(.*/)?(\\.|target/|node_modules/).*")
                    && !files.get(path).text().contains("\0"));
  }

  private static List<Item> items(Submission submission) throws Unusable {
    List<Item> items = new Unpacker(path -> true, 0).read(submission);
    List<String> names = items.stream().map(Item::path).filter(path -> !isDocument(path)).toList();
    if (names.isEmpty()) {
      throw new Unusable("has only documents", "see what it has, or ask for the work");
    }
    boolean isPacked = names.size() == 1 && Unpacker.isArchive(names.get(0));
    if (isPacked) {
      Unpacker unpacker = new Unpacker(path -> path.startsWith(names.get(0) + "/"), 1);
      items = unpacker.read(submission);
      if (items.isEmpty() && !unpacker.unread().isEmpty()) {
        throw unpacker.unread().get(0);
      }
    }
    return items;
  }

  @Override
  Marks mark(Submission submission) throws IOException, Unusable {
    List<Item> items = items(submission);
    try (Scratch home = new Scratch()) {
      String wrapper = innermost(items, "");
      for (Item item : items.stream().filter(each -> each.path().startsWith(wrapper)).toList()) {
        write(item, item.path().substring(wrapper.length()), home.folder());
      }
      return markIn(home.folder());
    }
  }

  private static void write(Item item, String path, Path home) throws IOException, Unusable {
    try {
      Folders.allow(item.contents().writeTo(home.resolve(path)), item.executable());
    } catch (FileSystemException | InvalidPathException e) {
      new Scratch().close(); // this fails if the disk is the cause
      throw new Unusable("has a file that cannot be copied, " + path, "rename or remove it");
    }
  }

  /** Goes into the folders that only wrap the work, unless the command names them. */
  private String innermost(List<Item> items, String folder) {
    List<String> entries =
        items.stream()
            .map(Item::path)
            .filter(path -> path.startsWith(folder))
            .map(path -> path.substring(folder.length()).replaceFirst("(?s)/.*", "/"))
            .filter(entry -> !isDocument(entry))
            .distinct()
            .toList();
    boolean wraps =
        entries.size() == 1 && entries.get(0).endsWith("/") && !command.contains(entries.get(0));
    return wraps ? innermost(items, folder + entries.get(0)) : folder;
  }

  private static boolean isDocument(String path) {
    return DOCUMENT.matcher(path).matches();
  }

  private Marks markIn(Path home) throws IOException, Unusable {
    Sources answer = Sources.NONE;
    Optional<Path> file = exam.lab().answer().map(home::resolve).filter(Files::isRegularFile);
    if (file.isPresent()) {
      answer = Sources.of(exam.lab().answerPath().orElseThrow(), Bytes.of(file.get()));
    }
    List<Trial> trials = run(exam, new Translator.Own(command, home), answer);
    if (trials.stream().allMatch(OwnTranslatorMarker::didNotStart)) {
      String said =
          NOT_THERE
              .matcher(trials.get(0).details())
              .results()
              .map(MatchResult::group)
              .findFirst()
              .orElse("");
      throw new Unusable(
          "could not be started: " + said.strip(),
          "see that it has the files, and this machine the programs, that --with names");
    }
    return new Marks(trials, "", "", "");
  }

  private static boolean didNotStart(Trial trial) {
    return NOT_THERE.matcher(trial.details()).find();
  }
}
