package translab.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

  /**
   * The language of an opened file. If {@code preferred} takes the suffix, only a language that
   * finds no error can win over it. A formatter accepts any text, so it is never chosen.
   */
  @JSExport
  public static String guess(String name, String text, String preferred) {
    Tool own = Languages.called(preferred).tool();
    List<Tool> tools = new ArrayList<>(List.of(own));
    Languages.all().stream()
        .filter(language -> !language.id().equals(preferred))
        .forEach(language -> tools.add(language.tool()));
    tools.removeIf(tool -> tool instanceof CFormatter);
    SourceText source = new SourceText(name, text);
    String best =
        LanguageGuess.bySuffixAndContent(source, tools)
            .or(() -> LanguageGuess.byContent(source, tools))
            .orElseThrow()
            .manual()
            .name();
    boolean couldBeOwn =
        tools.contains(own) && name.toLowerCase(Locale.ROOT).endsWith(own.suffix());
    return couldBeOwn && !analyse(best, name, text, false).isCorrect() ? preferred : best;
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
