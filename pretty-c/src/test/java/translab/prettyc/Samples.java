package translab.prettyc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import translab.support.source.SourceText;
import translab.support.tool.Settings;

/** What the tests share. */
final class Samples {
  static final Style DEFAULT = new Style(Settings.NONE);
  static final Style CLASSIC = new Style(Settings.NONE.with(Style.CLASSIC));
  static final Style TABS = new Style(Settings.NONE.with(Style.INDENT, "0"));

  private Samples() {}

  static List<Path> in(String folder) {
    List<Path> files =
        FileUtils.listFiles(new File(folder), new String[] {"c"}, false).stream()
            .map(File::toPath)
            .sorted()
            .toList();
    assertThat(files).as("C files in %s", folder).isNotEmpty();
    return files;
  }

  static PrettyPrinter.Result attempt(String source, Style style) {
    return PrettyPrinter.format(new SourceText("sample.c", source), style);
  }

  static String format(String source, Style style) {
    PrettyPrinter.Result result = attempt(source, style);
    assertThat(result.refused()).as("refusal of %s", source).isFalse();
    return result.text();
  }
}
