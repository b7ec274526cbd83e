package translab.lab.format;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import translab.lab.system.Folders;
import translab.support.cli.Refusal;
import translab.support.symbol.Spelling;
import translab.support.text.Text;

/** A properties file that describes a lab or a case. A missing file has no keys. */
record Keys(String place, Properties values) {
  static Keys read(Path file) throws IOException, Refusal {
    return parse(file.toString(), Files.exists(file) ? Folders.text(file) : "");
  }

  static Keys parse(String place, String text) throws IOException, Refusal {
    Keys keys = new Keys(place, new Properties());
    try {
      keys.values.load(new StringReader(text));
    } catch (IllegalArgumentException e) {
      throw keys.refusal("a backslash must be written twice");
    }
    return keys;
  }

  /** A misspelt key would otherwise change marks in silence. */
  void allowOnly(int format, List<List<String>> addedByEachFormat) throws Refusal {
    List<String> known = addedByEachFormat.stream().flatMap(List::stream).toList();
    for (String key : new TreeSet<>(values.stringPropertyNames())) {
      if (!known.contains(key)) {
        String advice = Spelling.suggestion(key, known).orElse("expected " + Text.either(known));
        throw refusal("unknown key " + Text.quote(key) + "; " + advice);
      }
      for (int later = format + 1; later <= addedByEachFormat.size(); later++) {
        if (addedByEachFormat.get(later - 1).contains(key)) {
          throw refusal("'" + key + "' needs 'format = " + later + "' in " + Lab.DESCRIPTION);
        }
      }
    }
  }

  Optional<String> optional(String key) {
    return Optional.of(values.getProperty(key, "").strip()).filter(value -> !value.isEmpty());
  }

  String text(String key) throws Refusal {
    return optional(key).orElseThrow(() -> refusal("'" + key + "' is missing"));
  }

  List<String> words(String key) {
    return optional(key).map(value -> List.of(value.split("\\s+", -1))).orElse(List.of());
  }

  /** Paths from the root of the checkout, each of which must lie in a module's sources. */
  List<String> sourcePaths(String key) throws Refusal {
    for (String path : words(key)) {
      if (!path.matches("[\\w-]+/" + Checkout.SOURCES + "(/\\w[\\w.-]*)*")) {
        throw refusal(
            "'%s' takes paths like MODULE/src/main/FILE, not %s".formatted(key, Text.quote(path)));
      }
    }
    return words(key);
  }

  /** A command in {@code bin} and its options. */
  List<String> command(String key) throws Refusal {
    if (!text(key).matches("[\\w-]+(\\s.*)?")) {
      throw refusal("'" + key + "' must start with the bare name of a command in bin");
    }
    return words(key);
  }

  List<String> command(String key, List<String> otherwise) throws Refusal {
    return optional(key).isPresent() ? command(key) : otherwise;
  }

  int number(String key, int least) throws Refusal {
    String value = text(key);
    if (!value.matches("[0-9]{1,6}") || Integer.parseInt(value) < least) {
      throw refusal(
          "'%s' takes a whole number from %d up, not %s".formatted(key, least, Text.quote(value)));
    }
    return Integer.parseInt(value);
  }

  int number(String key, int least, int otherwise) throws Refusal {
    return optional(key).isPresent() ? number(key, least) : otherwise;
  }

  Refusal refusal(String problem) {
    return new Refusal(place + ": " + problem);
  }
}
