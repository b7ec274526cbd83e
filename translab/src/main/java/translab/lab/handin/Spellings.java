package translab.lab.handin;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.io.FilenameUtils;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;

/** Gives files the names and line ends that they have in the handout. */
final class Spellings {
  private final Sources handout;
  private final Map<String, String> byLowerCase = new HashMap<>();

  Spellings(Sources handout) {
    this.handout = handout;
    handout.paths().forEach(path -> byLowerCase.put(path.toLowerCase(Locale.ROOT), path));
  }

  /**
   * {@code A (1).jj} takes the place of {@code A.jj} unless that has been changed too. Then nobody
   * can tell which is meant.
   */
  Sources corrected(Sources files) throws Unusable {
    SortedMap<String, Bytes> corrected = new TreeMap<>();
    Map<String, String> origins = new HashMap<>();
    for (String path : files.paths()) {
      String proper = properPath(path);
      Bytes text = asInHandout(proper, files.get(path));
      Bytes before = corrected.get(proper);
      if (before == null || isUnchanged(proper, before)) {
        corrected.put(proper, text);
        origins.put(proper, path);
      } else if (!isUnchanged(proper, text) && !before.text().equals(text.text())) {
        throw Unusable.ambiguous(origins.get(proper), path);
      }
    }
    return new Sources(corrected);
  }

  private String properPath(String path) {
    String original = FilenameUtils.getFullPath(path) + Names.original(FilenameUtils.getName(path));
    return handout.paths().contains(path)
        ? path
        : byLowerCase.getOrDefault(original.toLowerCase(Locale.ROOT), path);
  }

  boolean isUnchanged(String path, Bytes text) {
    Bytes ours = handout.get(path);
    return ours != null && (ours.equals(text) || ours.text().equals(text.text()));
  }

  Bytes asInHandout(String path, Bytes text) {
    return isUnchanged(path, text) ? handout.get(path) : text;
  }
}
