package translab.lab.handin;

import java.util.Locale;

/** The kinds of download of a class's work. */
public enum Layout {
  MOODLE("a download from Moodle"),
  CANVAS("a download from Canvas"),
  PLAIN("one folder or archive for each student");

  private final String description;

  Layout(String description) {
    this.description = description;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return description;
  }
}
