package translab.minic.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import translab.minic.optimise.Pass;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Settings;

/** The options that {@code mini-cc} has and {@code mini-c} has not. */
public final class CcOptions {
  public static final Flag OBJECT = Flag.toggle("c", "compile", "write NAME.o, and do not link");
  public static final Flag ASSEMBLY =
      Flag.toggle("S", "assembly", "write NAME.s, and do not assemble");
  public static final Flag PREPROCESS =
      Flag.toggle("E", "preprocess", "print the preprocessed source");
  public static final Flag LIBRARY = Flag.text("l", "library", "NAME", "link with libNAME");
  public static final Flag LIBRARY_FOLDER =
      Flag.text("L", "library-path", "DIR", "look for libraries here too");
  public static final Flag LINKER =
      Flag.text(null, "linker", "OPTION", "pass an option to the linker; also -Wl,OPTION");
  public static final Flag LEX = Flag.toggle(null, "lex", "stop after reading the tokens");
  public static final Flag PARSE = Flag.toggle(null, "parse", "stop after parsing");
  public static final Flag VALIDATE =
      Flag.toggle(null, "validate", "stop after checking names and types");
  public static final Flag TACKY = Flag.toggle(null, "tacky", "stop after the three-address code");
  public static final Flag CODEGEN =
      Flag.toggle(null, "codegen", "stop before writing the assembly");

  public static final List<Flag> ALL =
      List.of(
          Flags.OUTPUT,
          OBJECT,
          ASSEMBLY,
          PREPROCESS,
          Options.OPTIMISE,
          Options.PASSES,
          Options.INCLUDE,
          Options.DEFINE,
          LIBRARY,
          LIBRARY_FOLDER,
          LINKER,
          LEX,
          PARSE,
          VALIDATE,
          TACKY,
          CODEGEN);

  /** Options of cc that change nothing here: warnings, standards, debugging and tuning. */
  private static final String IGNORED =
      "-(W(?![alp],).*|w|g.*|std=.*|ansi|pedantic.*|pipe|m64|m(arch|tune)=.*|f(PIE|pie|wrapv|signed-char)"
          + "|fno-(common|builtin|strict-aliasing|stack-protector|omit-frame-pointer))";

  /** The names that Nora Sandler's book and its tests give to groups of passes. */
  private static final Map<String, List<Pass>> PASS_OPTIONS =
      Map.of(
          "--fold-constants", List.of(Pass.CONSTANT_FOLDING),
          "--eliminate-unreachable-code",
              List.of(Pass.JUMP_SHORTENING, Pass.UNREACHABLE_CODE, Pass.BLOCK_MERGING),
          "--propagate-copies",
              List.of(
                  Pass.COPY_PROPAGATION,
                  Pass.COMBINING,
                  Pass.COMMON_SUBEXPRESSIONS,
                  Pass.MEMORY_COPIES,
                  Pass.STORE_FORWARDING,
                  Pass.SLOT_PROMOTION),
          "--eliminate-dead-stores", List.of(Pass.DEAD_STORES, Pass.DEAD_MEMORY_STORES));

  private CcOptions() {}

  /** Drops or respells the options that a makefile or a test suite may give to a C compiler. */
  public static String[] standardise(String[] words) {
    List<String> result = new ArrayList<>();
    for (String word : words) {
      if (word.matches("-O([0-9sgz]|fast)?|--optimize")) {
        result.remove("-O"); // The last level counts.
        result.addAll(word.equals("-O0") ? List.of() : List.of("-O"));
      } else if (PASS_OPTIONS.containsKey(word)) {
        PASS_OPTIONS.get(word).forEach(pass -> result.add("--passes=" + pass.title()));
      } else if (word.startsWith("-Wl,")) {
        result.add("--linker=" + word.substring("-Wl,".length()));
      } else if (!word.matches(IGNORED)) {
        result.add(word);
      }
    }
    return result.toArray(new String[0]);
  }

  public static boolean writesNothing(Settings settings) {
    return Stream.of(LEX, PARSE, VALIDATE, TACKY, CODEGEN).anyMatch(settings::has);
  }

  /** The words that tell the linker about libraries. The mathematical one is always there. */
  public static List<String> libraries(Settings settings) {
    List<String> words = new ArrayList<>();
    settings.all(LIBRARY_FOLDER).forEach(folder -> words.add("-L" + folder));
    settings.all(LIBRARY).forEach(name -> words.add("-l" + name));
    settings.all(LINKER).forEach(option -> words.add("-Wl," + option));
    words.add("-lm");
    return words;
  }
}
