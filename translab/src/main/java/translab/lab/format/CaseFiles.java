package translab.lab.format;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.commons.io.FilenameUtils;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.support.cli.Refusal;

/**
 * Reads the cases in a folder. A case is a program with its companions, a file of rules, or both.
 */
public record CaseFiles(Lab lab, Path folder) {
  private static final List<String> COMPANIONS = List.of("in", "out", "properties");

  /** Those of format 1, and those that each later format added. */
  static final List<List<String>> KEYS =
      List.of(
          List.of("status", "line", "options", "points"),
          List.of("run", "at-most"),
          List.of("rule", "keep"));

  public List<Case> cases() throws IOException, Refusal {
    Map<String, Case> cases = new LinkedHashMap<>();
    for (Path file : Folders.entries(folder)) {
      if (isProgram(file) || isRules(file)) {
        cases.put(nameOf(file), read(file, lab.run()));
      } else if (FilenameUtils.isExtension(Folders.name(file), COMPANIONS)
          && !Files.exists(beside(file, lab.suffix()))
          && !isRules(beside(file, RulesFile.SUFFIX))) {
        throw new Refusal(file + " has no program " + Folders.name(beside(file, lab.suffix())));
      }
    }
    return List.copyOf(cases.values());
  }

  /** Those programs of a module's {@code examples} that have their output beside them. */
  public List<Case> examples(List<String> run) throws IOException, Refusal {
    List<Case> cases = new ArrayList<>();
    for (Path file : Folders.entries(folder)) {
      if (isProgram(file) && Files.exists(beside(file, ".out"))) {
        cases.add(read(file, run));
      }
    }
    return cases;
  }

  /** Writes a program so that it is read back as a case. */
  public void write(Program program) throws IOException {
    Path file = program.text().writeTo(folder.resolve(program.fileName()));
    program.input().writeTo(beside(file, ".in"));
    Program.Expected expected = program.expected();
    if (expected.output().isPresent()) {
      Bytes.of(expected.output().get()).writeTo(beside(file, ".out"));
    }
    Properties keys = new Properties();
    keys.put("rule", program.rule());
    keys.put("run", String.join(" ", program.run()));
    keys.put("options", String.join(" ", program.options()));
    keys.put("status", String.valueOf(expected.status()));
    keys.put("line", expected.line() == 0 ? "" : String.valueOf(expected.line()));
    keys.put(
        "at-most",
        expected.bounds().stream().map(it -> it.most() + " " + it.label()).collect(joining(";")));
    try (OutputStream out = Files.newOutputStream(beside(file, ".properties"))) {
      keys.store(out, null);
    }
  }

  private boolean isProgram(Path file) {
    return Folders.name(file).endsWith(lab.suffix());
  }

  private boolean isRules(Path file) {
    return lab.format() >= 3 && Folders.name(file).endsWith(RulesFile.SUFFIX) && Files.exists(file);
  }

  private Case read(Path file, List<String> run) throws IOException, Refusal {
    Keys keys = Keys.read(beside(file, ".properties"));
    keys.allowOnly(lab.format(), KEYS);
    List<Program> programs = new ArrayList<>();
    Path single = isProgram(file) ? file : beside(file, lab.suffix());
    if (Files.exists(single)) {
      programs.add(program(single, keys, run));
    }
    Path rules = beside(file, RulesFile.SUFFIX);
    if (isRules(rules)) {
      programs.addAll(new RulesFile(rules, lab).programs());
    }
    return new Case(nameOf(file), keys.number("points", 0, 1), programs, List.of());
  }

  private static Program program(Path file, Keys keys, List<String> run)
      throws IOException, Refusal {
    Path input = beside(file, ".in");
    Path output = beside(file, ".out");
    if (keys.number("status", 0, 0) == 0 && !Files.exists(output)) {
      throw new Refusal(file + " needs " + Folders.name(output) + ", or a 'status' other than 0");
    }
    return Program.of(
        Folders.name(file),
        Bytes.of(file),
        Files.exists(input) ? Bytes.of(input) : Bytes.NONE,
        Files.exists(output) ? Optional.of(Folders.text(output)) : Optional.empty(),
        keys,
        run);
  }

  private String nameOf(Path file) {
    return (Folders.name(folder).equals(Case.VISIBLE) ? "" : Folders.name(folder) + "/")
        + FilenameUtils.getBaseName(Folders.name(file));
  }

  private static Path beside(Path file, String suffix) {
    return file.resolveSibling(FilenameUtils.getBaseName(Folders.name(file)) + suffix);
  }
}
