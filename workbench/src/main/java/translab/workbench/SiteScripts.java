package translab.workbench;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import translab.grammar.GrammarAnalysis;
import translab.support.cli.Encoding;
import translab.support.source.SourceText;

/** The scripts that the build writes. A page at a {@code file:} address cannot fetch data files. */
final class SiteScripts {
  static final String OFFLINE = "offline.js";

  private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  /** Stands for a grammar that a handout leaves out. js/grammar.js knows the name. */
  private static final SourceText WITHHELD =
      new SourceText(
          "Withheld.jj",
          """
      PARSER_BEGIN(Withheld) class Withheld {} PARSER_END(Withheld)
      /** This copy leaves out the grammar, because it would give away the answer to a lab. */
      void withheld() : {} { <EOF> }
      """);

  private SiteScripts() {}

  /** The module js/content.js: the examples and the grammars of the checkout. */
  static String content(Path root) throws IOException {
    List<Example> examples = new ArrayList<>();
    Map<String, String> grammars = new TreeMap<>();
    for (Language language : Languages.all()) {
      for (Path file : SiteBuilder.examplesOf(language, root)) {
        examples.add(example(language, file));
      }
      grammars.put(language.id(), grammar(language, root));
    }
    return "export const examples = %s;\nexport const grammars = %s;\n"
        .formatted(JSON.toJson(examples), JSON.toJson(grammars));
  }

  record Example(String language, String name, String text, String input, boolean optimise) {}

  private static Example example(Language language, Path file) throws IOException {
    String input = SiteBuilder.text(SiteBuilder.beside(file, ".in"));
    return new Example(
        language.id(),
        file.getFileName().toString(),
        SiteBuilder.text(file),
        input,
        /* optimise= */ false);
  }

  private static String grammar(Language language, Path root) throws IOException {
    Path file = root.resolve(language.module() + "/src/main/javacc/" + language.grammar());
    SourceText text =
        Files.exists(file)
            ? Encoding.source(language.grammar(), Files.readAllBytes(file))
            : WITHHELD;
    return GrammarAnalysis.of(text)
        .json()
        .orElseThrow(() -> new IOException("JavaCC cannot read " + file));
  }

  /** The text of every module in a folder, as one plain script: see js/start.js. */
  static String offline(Path scripts) throws IOException {
    Map<String, String> modules = new TreeMap<>();
    try (Stream<Path> files = Files.list(scripts)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".js") && !name.equals(OFFLINE)) {
          modules.put(name, Files.readString(file));
        }
      }
    }
    return "globalThis.moduleTexts = " + JSON.toJson(modules) + ";\n";
  }
}
