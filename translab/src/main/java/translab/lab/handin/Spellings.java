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

  /** {@code A (1).jj} takes the place of {@code A.jj} unless that has been changed too. */
  Sources corrected(Sources files) {
    SortedMap<String, Bytes> corrected = new TreeMap<>();
    for (String path : files.paths()) {
      String proper = properPath(path);
      Bytes text = asInHandout(proper, files.get(path));
      Bytes exact = files.get(proper);
      boolean isOpen = exact == null || isUnchanged(proper, exact);
      if (isOpen
          ? !corrected.containsKey(proper) || !isUnchanged(proper, text)
          : path.equals(proper)) {
        corrected.put(proper, text);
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
