package translab.workbench;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSExport;
import translab.prettyc.CFormatter;
import translab.support.source.SourceText;
import translab.support.tool.LanguageGuess;
import translab.support.tool.Tool;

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

  /** The language of an opened file. If several fit equally well, {@code preferred} wins. */
  @JSExport
  public static String guess(String name, String text, String preferred) {
    List<Tool> tools = new ArrayList<>(List.of(Languages.called(preferred).tool()));
    Languages.all().stream()
        .filter(language -> !language.id().equals(preferred))
        .forEach(language -> tools.add(language.tool()));
    // The formatter accepts any text, so only its suffix can choose it.
    List<Tool> strict = tools.stream().filter(tool -> !(tool instanceof CFormatter)).toList();
    SourceText source = new SourceText(name, text);
    return LanguageGuess.bySuffixAndContent(source, tools)
        .or(() -> LanguageGuess.byContent(source, strict))
        .orElseThrow()
        .manual()
        .name();
  }

  @JSExport
  public static String asSaved(String text) {
    return SourceText.asSaved("", text).text();
  }

  @JSExport
  public static Data lesson(String kind, String source, String text) {
    return Theory.lesson(kind, source, text);
  }
}
