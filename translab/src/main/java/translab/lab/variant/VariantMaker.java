package translab.lab.variant;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import translab.lab.check.Judge;
import translab.lab.check.Runner;
import translab.lab.format.Case;
import translab.lab.format.Program;
import translab.lab.system.Subprocess;

/**
 * Tries changes to programs on the model solution. One is kept only if the result has the same form
 * as before, so that the variant asks nothing that its program does not.
 */
public final class VariantMaker {
  private static final int VARIANTS_OF_A_PROGRAM = 2;
  private static final int TRIES_IN_A_ROUND = 3;
  private static final String LETTERS = "bcdfghjklmnpqrstvwxz";
  private static final Pattern MESSAGE = Pattern.compile("(?m)^\\S+?:\\d+:.*");

  /** The share of the names and of the numbers that each round changes. */
  private record Round(double names, double numbers, boolean strings) {}

  private static final List<Round> ROUNDS =
      List.of(
          new Round(1, 1, true),
          new Round(1, 0.5, false),
          new Round(1, 0.25, false),
          new Round(0.5, 0.15, false),
          new Round(1, 0, true),
          new Round(1, 0, false),
          new Round(0, 0, false));

  private record Candidate(Program original, Change change, Program changed) {}

  private final Runner model;
  private final String seed;
  private final Map<Program, Subprocess.Result> originals = new HashMap<>();
  private final Map<Program, List<Program>> made = new HashMap<>();

  public VariantMaker(Runner model, String seed) {
    this.model = model;
    this.seed = seed;
  }

  /** The cases, with their variants. */
  public List<Case> vary(List<Case> cases) throws IOException {
    List<Program> programs = cases.stream().flatMap(each -> each.programs().stream()).toList();
    originals.putAll(model.results(programs.stream().map(List::of).toList()));
    programs.forEach(program -> made.put(program, new ArrayList<>()));
    List<Program> sound =
        programs.stream()
            .filter(
                each ->
                    originals.containsKey(each)
                        && new Judge(each, originals.get(each)).failure().isEmpty())
            .toList();
    Set<String> names = namesAmong(sound);
    for (Round round : ROUNDS) {
      List<Candidate> candidates = new ArrayList<>();
      for (Program program : sound.stream().filter(each -> needsMore(each, round)).toList()) {
        Random random = random(program, round);
        for (int i = 0;
            i
                < (round.numbers() > 0 && program.isValid()
                    ? TRIES_IN_A_ROUND
                    : VARIANTS_OF_A_PROGRAM);
            i++) {
          candidates.add(candidate(program, names, round, random));
        }
      }
      fair(candidates).forEach((candidate, variant) -> made.get(candidate.original()).add(variant));
    }
    return cases.stream()
        .map(each -> each.withVariants(each.programs().stream().flatMap(this::best).toList()))
        .toList();
  }

  /** A table of answers fails only on a variant that prints something else. */
  private boolean needsMore(Program program, Round round) {
    boolean couldPrintMore =
        program.isValid()
            && ((round.strings() && program.text().text().contains("\""))
                || (round.numbers() > 0
                    && !Change.nearbyNumbers(program, 1, new Random(0)).isEmpty()));
    return made.get(program).size() < VARIANTS_OF_A_PROGRAM
        || (couldPrintMore && best(program).allMatch(each -> printsTheSame(program, each)));
  }

  private Stream<Program> best(Program program) {
    return made.get(program).stream()
        .sorted(Comparator.comparing(each -> printsTheSame(program, each)))
        .limit(VARIANTS_OF_A_PROGRAM);
  }

  private static boolean printsTheSame(Program program, Program variant) {
    return variant
        .expected()
        .output()
        .map(String::strip)
        .equals(program.expected().output().map(String::strip));
  }

  /** A word is a name, and no keyword, if it can be changed in a short program that has it. */
  private Set<String> namesAmong(List<Program> programs) throws IOException {
    Map<String, Candidate> probes = new TreeMap<>();
    for (Program program :
        programs.stream()
            .sorted(
                Comparator.comparing((Program it) -> !it.isValid())
                    .thenComparing(it -> it.text().text().length()))
            .toList()) {
      for (String word : Change.namesIn(program)) {
        Change change = new Change(LETTERS.substring(0, 4), Set.of(word), Map.of(), false);
        probes.computeIfAbsent(word, key -> new Candidate(program, change, change.of(program, 0)));
      }
    }
    return fair(List.copyOf(probes.values())).keySet().stream()
        .flatMap(each -> each.change().names().stream())
        .collect(toSet());
  }

  private static Candidate candidate(
      Program program, Set<String> names, Round round, Random random) {
    String suffix =
        random
            .ints(4, 0, LETTERS.length())
            .mapToObj(i -> LETTERS.substring(i, i + 1))
            .collect(joining());
    Set<String> chosen =
        Change.namesIn(program).stream()
            .filter(name -> names.contains(name) && random.nextDouble() < round.names())
            .collect(toSet());
    Change change =
        new Change(
            suffix,
            chosen,
            Change.nearbyNumbers(program, round.numbers(), random),
            round.strings());
    return new Candidate(program, change, change.of(program, 1 + random.nextInt(6)));
  }

  /** Those that keep the form, each as a program that expects what the model solution printed. */
  private Map<Candidate, Program> fair(List<Candidate> candidates) throws IOException {
    var results = model.results(candidates.stream().map(each -> List.of(each.changed())).toList());
    Map<Candidate, Program> fair = new LinkedHashMap<>();
    for (Candidate each :
        candidates.stream().filter(it -> results.containsKey(it.changed())).toList()) {
      Judge before = new Judge(each.original(), originals.get(each.original()));
      Judge after = new Judge(each.changed(), results.get(each.changed()));
      Program variant =
          each.changed()
              .printing(after.comparedOutput().map(line -> line + "\n").collect(joining()));
      String suffix = each.change().suffix();
      if (new Judge(variant, after.result()).failure().isEmpty()
          && form(before, suffix).equals(form(after, suffix))) {
        fair.put(each, variant);
      }
    }
    return fair;
  }

  /**
   * The output and the messages apart from names and digits, and the exact counts that have limits.
   */
  private static List<Object> form(Judge run, String suffix) {
    String messages =
        MESSAGE
            .matcher(run.result().errors())
            .results()
            .map(MatchResult::group)
            .collect(joining("\n"));
    String text = run.comparedOutput().collect(joining("\n")) + "\n" + messages;
    return List.of(
        text.replace(run.program().fileName(), "")
            .replaceAll("(?i)" + suffix, "")
            .replaceAll("\\d+", "0")
            .replaceAll(" +", " "),
        run.program().expected().bounds().stream().map(run::numberFor).toList());
  }

  /** A program's variants depend on nothing else in the lab, and tell nothing about the seed. */
  private Random random(Program program, Round round) {
    byte[] hash = DigestUtils.sha256(seed + round + program.fileName() + program.text().text());
    return new Random(ByteBuffer.wrap(hash).getLong());
  }
}
