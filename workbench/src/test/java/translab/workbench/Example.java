package translab.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A program from a language's examples folder. */
record Example(Language language, String name, String text, String input, String output) {
  static List<Example> of(Language language) throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path file : SiteBuilder.examplesOf(language, Path.of(".."))) {
      examples.add(
          new Example(
              language,
              file.getFileName().toString(),
              SiteBuilder.text(file),
              SiteBuilder.text(SiteBuilder.beside(file, ".in")),
              SiteBuilder.text(SiteBuilder.beside(file, ".out"))));
    }
    return examples;
  }

  static List<Example> all() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Language language : Languages.all()) {
      examples.addAll(of(language));
    }
    return examples;
  }

  @Override
  public String toString() {
    return language.id() + " " + name;
  }
}
