package translab.minic.driver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.io.FilenameUtils;
import translab.support.cli.DefaultOutput;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.cli.Sources;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.diagnostic.Renderer;
import translab.support.text.Text;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Settings;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** One run of {@code mini-cc}: compiles every C file, and then writes, assembles or links. */
public final class Build {
  private static final Set<String> SUFFIXES_FOR_CC = Set.of("s", "o", "a", "so");

  private final Tool compiler;
  private final Settings settings;
  private final List<String> files;
  private final Terminal terminal;
  private final Disk disk;
  private final Sources sources;

  /** For each C file, its assembly; with -E, its preprocessed text. */
  private final Map<String, byte[]> results = new LinkedHashMap<>();

  public Build(Tool compiler, Settings settings, List<String> files, Terminal terminal) {
    this.compiler = compiler;
    this.settings = settings;
    this.files = files;
    this.terminal = terminal;
    this.disk = new Disk(terminal);
    this.sources = new Sources(compiler, disk);
  }

  public Status run() throws Refusal {
    boolean succeeded = true;
    for (String file : files) {
      succeeded &= isForCc(file) || compile(file);
    }
    if (succeeded && !CcOptions.writesNothing(settings)) {
      succeeded = deliver();
    }
    return succeeded ? Status.SUCCESS : Status.INPUT_ERRORS;
  }

  private static boolean isForCc(String file) {
    return SUFFIXES_FOR_CC.contains(FilenameUtils.getExtension(file));
  }

  private boolean compile(String file) throws Refusal {
    Job job = new Job(sources.open(file), settings).withIncludes(sources);
    Translation translation = job.runOn(compiler);
    Renderer renderer = new Renderer(job.source().name(), job.tabWidth(), terminal.colour());
    job.diagnostics().inOrder().forEach(message -> terminal.printError(renderer.text(message)));
    if (!settings.has(CcOptions.TACKY)) {
      translation.objectCode().ifPresent(code -> results.put(file, code));
    }
    return !job.hasErrors();
  }

  private boolean deliver() throws Refusal {
    boolean isText = settings.has(CcOptions.PREPROCESS) || settings.has(CcOptions.ASSEMBLY);
    if (settings.has(Flags.OUTPUT)
        && files.size() > 1
        && (isText || settings.has(CcOptions.OBJECT))) {
      throw new Refusal("-o names one file, but -c, -S and -E make one for each source");
    }
    if (isText) {
      writeTexts();
      return true;
    }
    try (SystemCc cc = new SystemCc(terminal)) {
      return settings.has(CcOptions.OBJECT) ? assemble(cc) : link(cc);
    }
  }

  private void writeTexts() throws Refusal {
    for (String file : results.keySet()) {
      String usual = settings.has(CcOptions.PREPROCESS) ? "-" : beside(file, ".s");
      if (settings.text(Flags.OUTPUT).orElse(usual).equals("-")) {
        terminal.write(results.get(file));
      } else {
        disk.write(output(usual, compiler::isOutput), results.get(file));
      }
    }
  }

  private boolean assemble(SystemCc cc) throws Refusal {
    boolean succeeded = true;
    for (String file : files) {
      if (isForCc(file) && !file.endsWith(".s")) {
        throw new Refusal("-c takes C or assembly, not " + Text.quote(file));
      }
      succeeded &= cc.run(List.of("-c", input(file, cc)), output(beside(file, ".o"), Build::isElf));
    }
    return succeeded;
  }

  private boolean link(SystemCc cc) throws Refusal {
    List<String> words = new ArrayList<>();
    for (String file : files) {
      words.add(input(file, cc));
    }
    words.addAll(CcOptions.libraries(settings));
    return cc.run(words, output(beside(files.get(0), ""), Build::isElf));
  }

  /** A name that begins with - or @ would be an option to cc. */
  private String input(String file, SystemCc cc) throws Refusal {
    if (isForCc(file)) {
      return file.startsWith("-") || file.startsWith("@") ? "./" + file : file;
    }
    return cc.save(FilenameUtils.getBaseName(file), results.get(file));
  }

  private static String beside(String file, String suffix) {
    return FilenameUtils.removeExtension(file) + suffix;
  }

  private String output(String usual, Predicate<String> isOutput) throws Refusal {
    String name = settings.text(Flags.OUTPUT).orElse(usual);
    sources.refuseToOverwrite(name);
    for (String file : files) {
      if (isForCc(file) && disk.isSame(file, name)) {
        throw new Refusal("will not write over the input '" + file + "'; use -o with another name");
      }
    }
    if (!settings.has(Flags.OUTPUT)) {
      DefaultOutput.check(disk, name, isOutput);
    }
    return name;
  }

  /** ELF is the format of programs and object files on Linux. */
  private static boolean isElf(String text) {
    return text.startsWith("\177ELF");
  }
}
