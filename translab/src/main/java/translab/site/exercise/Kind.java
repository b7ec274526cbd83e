package translab.site.exercise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import translab.support.cli.Refusal;
import translab.support.text.Text;

/** The kinds of question. Each makes a random instance, or nothing if that turned out dull. */
enum Kind {
  DFA("From a regular expression to a DFA", DfaQuestion::make),
  LL1("FIRST, FOLLOW and the LL(1) table", GrammarQuestion::topDown),
  LR("LR items, table and parse", GrammarQuestion::bottomUp),
  FRAMES("Frames and static links", FramesQuestion::make),
  BACKPATCHING("Backpatching", BackpatchingQuestion::make),
  LIVENESS("Liveness", LivenessQuestion::make),
  COLOURING("Register allocation by colouring", ColouringQuestion::make);

  private static final int MOST_ATTEMPTS = 200_000;

  final String title;

  @SuppressWarnings("ImmutableEnumChecker") // it is a static method
  private final Function<Random, Optional<Question>> maker;

  Kind(String title, Function<Random, Optional<Question>> maker) {
    this.title = title;
    this.maker = maker;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Different questions. The first ones are the same, however many are asked for. */
  List<Question> questions(long seed, int count) throws Refusal {
    Random random = new Random(new SplittableRandom(seed).nextLong()); // near seeds start alike
    Map<String, Question> questions = new LinkedHashMap<>();
    for (int attempts = 0; questions.size() < count; attempts++) {
      Question question = maker.apply(random).orElse(null);
      if (question != null
          && questions.putIfAbsent(Markdown.of(question.parts()), question) == null) {
        attempts = 0;
      } else if (attempts == MOST_ATTEMPTS) {
        throw new Refusal(
            "found only " + Text.count(questions.size(), "question") + " of this kind");
      }
    }
    return List.copyOf(questions.values());
  }
}
