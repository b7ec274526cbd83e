package translab.support.source;

import translab.support.text.Text;

/** Source text with line numbers. */
public final class Listing {
  private Listing() {}

  public static String of(SourceText source, int tabWidth) {
    StringBuilder listing = new StringBuilder();
    for (int number = 1; number <= source.lineCount(); number++) {
      listing.append(line(source, number, tabWidth)).append('\n');
    }
    return listing.toString();
  }

  public static String line(SourceText source, int number, int tabWidth) {
    String line = source.line(number).text().replace(Characters.NOT_UTF_8, '?');
    return Text.right(number, 6) + ": " + Text.expandTabs(line, tabWidth);
  }
}
