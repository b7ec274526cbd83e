package translab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import translab.lab.system.Folders;
import translab.lab.system.Git;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;
import translab.support.cli.Terminal;

/**
 * A checkout that builds in no time. Its one translator is a shell script that prints a program,
 * and its one lab, toy-shout, asks for upper case and for an error at the word "oops".
 */
record Toy(Path root) {
  static final String SOURCE = "toy/src/main/toy.sh";
  static final String LAB = "toy/labs/shout/";
  static final String UNSOLVED = "# one\n# two\n# three\n# four\n# five\ncat \"$1\"\n";
  static final String HALF_SOLVED = UNSOLVED.replace("cat", "tr a-z A-Z <");
  static final String SOLVED =
      HALF_SOLVED.replace(
          "tr a-z",
          """
          line=$(grep -n oops "$1" | cut -d: -f1)
          [ -z "$line" ] || { echo "$1:$line:1: error: oops" >&2; exit 1; }
          tr a-z\
          """);

  record Run(int status, String out, String err) {}

  static Toy in(Path folder) throws IOException {
    Toy toy = new Toy(folder.resolve("the course"));
    toy.write("pom.xml", "<project/>");
    toy.write("bin/launch.sh", "");
    toy.write(
        "bin/toy",
        """
        #!/bin/sh
        cd=${0%/*}/../toy/src/main
        [ "$1" = --version ] && { sh -n "$cd/toy.sh" 2>/dev/null || ! echo no good; exit; }
        exec sh "$cd/toy.sh" "$@"
        """);
    Folders.allow(toy.root.resolve("bin/toy"), true);
    toy.write("toy/pom.xml", "<project/>");
    toy.write(SOURCE, UNSOLVED);
    toy.write(LAB + "lab.properties", "format=1\ntitle=Shout\nhours=2\nrun=toy\nsuffix=.toy\n");
    toy.write(LAB + "README.md", "# Shout\n");
    toy.write(LAB + "cases/error.toy", "fine\noops\n");
    toy.write(LAB + "cases/error.properties", "status = 1\nline = 2\n");
    toy.write(LAB + "cases/words.toy", "1\ntwo\n");
    toy.write(LAB + "cases/words.out", "1\nTWO\n");
    toy.write(LAB + "hidden/secret.toy", "psst\n");
    toy.write(LAB + "hidden/secret.out", "PSST\n");
    toy.write(LAB + "hidden/secret.properties", "points = 3\n");
    return toy;
  }

  /** Commits the checkout, and records the solution as an author would. */
  Toy withSolution() throws IOException {
    Git.isolatedIn(root).run("init");
    commit();
    write(SOURCE, SOLVED);
    write("toy/src/main/new.txt", "a file that the solution adds\n");
    run("record", "toy-shout");
    Git.isolatedIn(root).run("apply", "-R", LAB + "solution.patch");
    return this;
  }

  void commit() throws IOException {
    Git git = Git.isolatedIn(root);
    git.run("add", "--all");
    git.run("-c", "user.name=t", "-c", "user.email=t@localhost", "commit", "-m", "t");
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  void edit(String name, String old, String replacement) throws IOException {
    assertThat(read(name)).contains(old);
    write(name, read(name).replace(old, replacement));
  }

  void append(String name, String text) throws IOException {
    write(name, read(name) + text);
  }

  /** Grades the folder "class", and gives the rows after the headings without their quotes. */
  List<String> grade(String lab, String... options) {
    List<String> words = new ArrayList<>(List.of("grade", lab, "class"));
    words.addAll(List.of(options));
    Run run = run(words.toArray(String[]::new));
    return rows(run);
  }

  /** An empty last column, which is for late work, is left off, and so is a note of copies. */
  static List<String> rows(Run run) {
    List<String> rows =
        run.out()
            .replaceAll("(; )?apart from names[^\"]*", "")
            .replace("\"", "")
            .lines()
            .skip(1)
            .map(row -> row.replaceFirst(",$", ""))
            .toList();
    boolean withheld = run.out().contains("\",\"\",\"") && run.err().contains(" not marked:\n");
    assertThat(run.status()).as(run.err()).isEqualTo(withheld ? 1 : 0);
    return rows;
  }

  String read(String name) throws IOException {
    return Files.readString(root.resolve(name));
  }

  /** Runs {@code translab lab WORDS} in the root. */
  Run run(String... words) {
    Command command =
        LabCommand.all(root).stream()
            .filter(each -> each.manual().name().endsWith(" " + words[0]))
            .findFirst()
            .orElseThrow();
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal = new Terminal(InputStream.nullInputStream(), out, err, root, false);
    var status = CommandLine.run(command, terminal, Arrays.copyOfRange(words, 1, words.length));
    return new Run(status.code(), out.toString(UTF_8), err.toString(UTF_8).replace(root + "/", ""));
  }
}
