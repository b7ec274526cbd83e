package translab.lab.format;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.support.cli.Refusal;

/**
 * Several programs in one file, each under the rule that it tests:
 *
 * <pre>
 * == Dividing by zero is a run-time error.
 * print(1); print(1 / 0);
 * -- status = 3
 * -- output
 * 1
 * </pre>
 */
record RulesFile(Path file, Lab lab) {
  static final String SUFFIX = ".rules";
  private static final String RULE = "== ";
  private static final String PART = "-- ";

  List<Program> programs() throws IOException, Refusal {
    List<Program> programs = new ArrayList<>();
    int line = 1;
    for (String section : Folders.text(file).split("(?m)^(?=" + RULE + ")", -1)) {
      String place = file + ":" + line;
      if (section.startsWith(RULE)) {
        programs.add(program(section, place, programs.size() + 1));
      } else if (!section.isBlank()) {
        throw new Refusal(
            place + ": a program must follow a line like '== The rule that it tests.'");
      }
      line += (int) section.lines().count();
    }
    if (programs.isEmpty()) {
      throw new Refusal(file + " has no programs");
    }
    return programs;
  }

  private Program program(String section, String place, int number) throws IOException, Refusal {
    Map<String, String> texts = new HashMap<>();
    StringBuilder settings = new StringBuilder();
    String[] parts = section.split("(?m)^" + PART, -1);
    for (String part : List.of(parts).subList(1, parts.length)) {
      String heading = firstLine(part);
      boolean isText = heading.equals("input") || heading.equals("output");
      if (isText
          ? texts.put(heading, rest(part)) != null
          : !heading.contains("=") || !rest(part).isEmpty()) {
        throw new Refusal(
            place
                + ": after this program, '"
                + PART
                + "' must start 'input', 'output', or one line 'KEY = VALUE'");
      }
      settings.append(isText ? "" : heading + "\n");
    }
    Keys keys = Keys.parse(place, settings.toString());
    keys.allowOnly(lab.format(), CaseFiles.KEYS);
    if (keys.optional("points").isPresent()) {
      throw keys.refusal("'points' is for the whole case; put it in the case's .properties file");
    }
    keys.values().put("rule", firstLine(parts[0].substring(RULE.length())));
    if (keys.number("status", 0, 0) == 0) {
      texts.putIfAbsent("output", "");
    }
    return Program.of(
        FilenameUtils.getBaseName(Folders.name(file)) + "-" + number + lab.suffix(),
        Bytes.of(rest(parts[0])),
        Bytes.of(texts.getOrDefault("input", "")),
        Optional.ofNullable(texts.get("output")),
        keys,
        lab.run());
  }

  private static String firstLine(String part) {
    return part.lines().findFirst().orElse("").strip();
  }

  /** Empty lines at the end only separate one program from the next. */
  private static String rest(String part) {
    String text = part.lines().skip(1).collect(joining("\n")).replaceFirst("\n+\\z", "");
    return text.isEmpty() ? "" : text + "\n";
  }
}
