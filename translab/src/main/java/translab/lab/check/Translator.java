package translab.lab.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import translab.lab.format.Program;
import translab.lab.system.Java;
import translab.lab.system.Launch;

/** The program under test. */
public sealed interface Translator {
  /** How to run a program whose files are in a folder, with its input in a file. */
  Launch launch(Program program, Path folder, Optional<Path> input) throws IOException;

  /**
   * What the fast build made.
   *
   * @param mainClasses by the name of the command
   * @param warnings those of JavaCC
   */
  record Built(List<Path> classPath, Map<String, String> mainClasses, String warnings)
      implements Translator {
    @Override
    public Launch launch(Program program, Path folder, Optional<Path> input) throws IOException {
      String command = program.run().get(0);
      if (!mainClasses.containsKey(command)) {
        throw new IOException(command + " is not a command of this lab's modules");
      }
      List<String> words = Java.command(classPath, mainClasses.get(command));
      words.addAll(program.words().subList(1, program.words().size()));
      return new Launch(words, folder, input, classPath, List.of(folder));
    }
  }

  /** A script in the {@code bin} of a scratch copy of the checkout. */
  record Script(Path root) implements Translator {
    @Override
    public Launch launch(Program program, Path folder, Optional<Path> input) {
      List<String> words = new ArrayList<>(program.words());
      words.set(0, root.resolve("bin").resolve(words.get(0)).toString());
      return new Launch(words, folder, input, List.of(), List.of(root, folder));
    }
  }

  /**
   * What was given to {@code --with}. The shell reads it, but never a case's name or options.
   *
   * @param home where it runs
   */
  record Own(String command, Path home) implements Translator {
    @Override
    public Launch launch(Program program, Path folder, Optional<Path> input) {
      List<String> words = new ArrayList<>(List.of("sh", "-c", command.strip() + " \"$@\"", "sh"));
      words.addAll(program.options());
      words.add(folder.resolve(program.fileName()).toString());
      return new Launch(words, home, input, List.of(), List.of(home, folder));
    }
  }
}
