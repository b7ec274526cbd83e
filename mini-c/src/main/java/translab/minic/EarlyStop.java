package translab.minic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import translab.minic.driver.CcOptions;
import translab.minic.preprocess.Preprocessed;
import translab.minic.preprocess.PreprocessedText;
import translab.minic.preprocess.Tokens;
import translab.minic.syntax.CSyntax;
import translab.support.syntax.Token;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Settings;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The first phases alone, for mini-cc's options {@code -E}, {@code --lex} and {@code --parse}. */
final class EarlyStop extends Tool {
  EarlyStop() {
    super("mini-cc", Role.COMPILER, ".c", "runs the first phases of mini-c", "-E queens.c");
  }

  static boolean isWanted(Settings settings) {
    return Stream.of(CcOptions.PREPROCESS, CcOptions.LEX, CcOptions.PARSE).anyMatch(settings::has);
  }

  @Override
  protected Translation translate(Job job) {
    Preprocessed expanded = MiniC.preprocess(job);
    if (job.hasErrors() || job.settings().has(CcOptions.PREPROCESS)) {
      return new Text(expanded);
    }
    List<Token> tokens = Tokens.forParser(expanded.tokens(), job);
    // It is the parser that reports a lexical error.
    if (!job.settings().has(CcOptions.LEX) || Tokens.hasLexicalError(tokens)) {
      new CSyntax().parse(job, tokens);
    }
    return Translation.NONE;
  }

  private record Text(Preprocessed file) implements Translation {
    @Override
    public Optional<byte[]> objectCode() {
      return Optional.of(PreprocessedText.of(file).getBytes(UTF_8));
    }
  }
}
