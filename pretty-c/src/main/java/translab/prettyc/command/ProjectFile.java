package translab.prettyc.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import translab.support.cli.Refusal;
import translab.support.source.Characters;
import translab.support.source.SourceText;
import translab.support.symbol.Spelling;
import translab.support.text.Text;
import translab.support.tool.Flag;
import translab.support.tool.Settings;

/** A {@code .pretty-c} file: lines of {@code name = value} that give options and excluded paths. */
final class ProjectFile {
  static final String NAME = ".pretty-c";
  private static final String EXCLUDE = "exclude";

  /**
   * What is more often a mistake than part of a name, as in {@code a b}, {@code a;b} or {@code
   * ../a}.
   */
  private static final Pattern DOUBTFUL =
      Pattern.compile("[^\\p{L}\\p{M}\\w.+*?/\\[\\]!-]|^!|\\.\\./|//|/\\./|\\.$");

  private final Path folder;
  private final List<Flag> flags;
  private final List<PathMatcher> excluded = new ArrayList<>();
  private Settings settings = Settings.NONE;

  /** A file with no lines yet. The flags are the options that it may give. */
  ProjectFile(Path folder, List<Flag> flags) {
    this.folder = folder;
    this.flags = flags;
  }

  void read(SourceText source) throws Refusal {
    for (int number = 1; number <= source.lineCount(); number++) {
      String line = source.line(number).text().replaceFirst("(^|\\s)#.*", "").trim();
      try {
        if (!line.isEmpty()) {
          readLine(line);
        }
      } catch (Refusal e) {
        throw new Refusal(source.name() + ":" + number + ": " + e.getMessage());
      }
    }
  }

  private void readLine(String line) throws Refusal {
    refuseLookAlikes(line);
    int equals = line.indexOf('=');
    if (equals < 0) {
      throw new Refusal("expected a line like 'indent = 4', not " + Text.quote(line));
    }
    String name = line.substring(0, equals).trim();
    String value = line.substring(equals + 1).trim();
    if (value.startsWith("\"") || value.startsWith("'")) {
      throw new Refusal("write the value without quotes");
    }
    if (name.equals(EXCLUDE)) {
      for (String pattern : value.split(",", -1)) {
        exclude(pattern.trim());
      }
    } else {
      set(flagNamed(name), value);
    }
  }

  /** A no-break space or the like would become part of a name, which would then match nothing. */
  private static void refuseLookAlikes(String line) throws Refusal {
    for (int c : line.codePoints().toArray()) {
      if (c == Characters.NOT_UTF_8) {
        throw new Refusal("this line is not UTF-8; save the file as UTF-8");
      }
      String remedy = Characters.remedy(c);
      if (remedy != null || (!Characters.isVisible(c) && c != ' ' && c != '\t')) {
        throw new Refusal(
            "unexpected "
                + Characters.describe(c)
                + "; "
                + (remedy == null ? "delete it" : remedy));
      }
    }
  }

  private Flag flagNamed(String name) throws Refusal {
    List<String> names = new ArrayList<>();
    for (Flag flag : flags) {
      if (flag.name().equals(name)) {
        return flag;
      }
      names.add(flag.name());
    }
    names.add(EXCLUDE);
    String advice =
        Spelling.suggestion(name, names).orElse("there are " + String.join(", ", names));
    throw new Refusal("unknown setting " + Text.quote(name) + "; " + advice);
  }

  private void set(Flag flag, String value) throws Refusal {
    if (flag.argument() == null) {
      require(value.equals("true") || value.equals("false"), flag, "true or false", value);
      settings = value.equals("true") ? settings.with(flag) : settings;
    } else if (flag.range() != null) {
      Flag.Range range = flag.range();
      boolean valid =
          value.matches("\\d{1,9}")
              && Long.parseLong(value) >= range.least()
              && Long.parseLong(value) <= range.greatest();
      require(valid, flag, "a number from " + range.least() + " to " + range.greatest(), value);
      settings = settings.with(flag, value);
    } else { // a list, which may be given on several lines
      settings =
          settings.with(flag, settings.text(flag).map(list -> list + ",").orElse("") + value);
    }
  }

  private static void require(boolean valid, Flag flag, String expected, String value)
      throws Refusal {
    if (!valid) {
      throw new Refusal(flag.name() + " takes " + expected + ", not " + Text.quote(value));
    }
  }

  /** As in .gitignore, a pattern with no slash before its end matches in every folder. */
  private void exclude(String pattern) throws Refusal {
    String path = pattern.replaceFirst("/+$", "");
    String glob = path.contains("/") ? path.replaceFirst("^\\.?/", "") : "**/" + path;
    try {
      PathMatcher matcher =
          FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
      if (DOUBTFUL.matcher(path).find() && !matchesAFile(matcher)) {
        throw new Refusal(
            Text.quote(pattern)
                + " matches no file; write patterns as in 'vendor/, src/*.gen.c',"
                + " with ? for a space or another unusual character");
      }
      excluded.add(matcher);
    } catch (PatternSyntaxException e) {
      throw new Refusal(Text.quote(pattern) + " is not a valid pattern");
    }
  }

  private boolean matchesAFile(PathMatcher pattern) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(folder::relativize).anyMatch(pattern::matches);
    } catch (IOException | UncheckedIOException unreadable) {
      return false;
    }
  }

  /** Whether a pattern matches this file, or a folder that it is in. */
  boolean excludes(Path file) {
    for (Path path = folder.relativize(file); path != null; path = path.getParent()) {
      for (PathMatcher pattern : excluded) {
        if (pattern.matches(path)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The settings of the command line, with those of this file where it has none. */
  Settings complete(Settings commandLine) {
    Settings all = commandLine;
    for (Flag flag : flags) {
      if (settings.has(flag) && !commandLine.has(flag)) {
        all = all.with(flag, settings.text(flag).orElseThrow());
      }
    }
    return all;
  }
}
