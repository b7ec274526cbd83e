package translab.workbench;

import org.teavm.jso.JSExport;
import translab.support.source.SourceText;

/** The page's way in. TeaVM compiles this, and all that it reaches, to js/translators.js. */
public final class Translators {
  private Translators() {}

  @JSExport
  public static Data languages() {
    return Data.array(Languages.all(), Language::data);
  }

  @JSExport
  public static Analysis analyse(String language, String name, String text, boolean optimise) {
    return new Analysis(Languages.called(language), new SourceText(name, text), optimise);
  }

  /** The text of a file, in whichever encoding the command line would take it. */
  @JSExport
  public static String decode(byte[] bytes) {
    return SourceText.decode("", bytes).text();
  }
}
