package translab.lab.check;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.lab.system.Java;
import translab.lab.system.Launch;
import translab.lab.system.Sandbox;
import translab.lab.system.Scratch;
import translab.lab.system.Stopwatch;
import translab.lab.system.Subprocess;
import translab.support.text.Text;

/**
 * Runs many jobs in one JVM, because starting Java for each takes most of the time of a check.
 *
 * @param results for the first jobs; there are fewer than jobs if the JVM ended early
 * @param whyEnded what to tell the student about the first job that has no result
 */
record Batch(List<Optional<Subprocess.Result>> results, String whyEnded) {
  private static final Pattern RESULT = Pattern.compile("(-?\\d{1,3}) (\\S*+) (\\S*+) \\.");

  /** A command to run, or a transcript to replay if there are no words. */
  record Job(Sources files, List<String> words, Bytes input) {}

  static Batch run(
      Translator.Built translator,
      List<Job> jobs,
      Sandbox sandbox,
      long seconds,
      long processorSeconds)
      throws IOException {
    try (Scratch scratch = new Scratch()) {
      Path folder = scratch.folder();
      List<String> words =
          Java.command(translator.classPath(), Worker.class.getName(), Java.SHORT_RUN);
      words.addAll(
          List.of(
              String.valueOf(Stopwatch.clockSecondsFor(seconds)),
              String.valueOf(processorSeconds)));
      words.addAll(translator.mainClasses().values());
      Optional<Path> input = Optional.of(Files.write(folder.resolve(".jobs"), encode(jobs)));
      Launch launch = new Launch(words, folder, input, translator.classPath(), List.of(folder));
      Subprocess.Result all = sandbox.run(launch, 30 + 3 * seconds);
      String why =
          all.status() == Worker.TimeLimit.STATUS
              ? "still running after " + Text.count(seconds, "second")
              : "the translator ended with exit " + all.status();
      return new Batch(all.output().lines().map(Batch::decode).toList(), all.stopped().orElse(why));
    }
  }

  Optional<Subprocess.Result> result(int job) {
    return job < results.size() ? results.get(job) : Optional.empty();
  }

  private static byte[] encode(List<Job> jobs) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    out.writeInt(jobs.size());
    for (Job job : jobs) {
      out.writeInt(job.files().paths().size());
      for (String path : job.files().paths()) {
        out.writeUTF(path);
        write(job.files().get(path).toArray(), out);
      }
      out.writeInt(job.words().size());
      for (String word : job.words()) {
        out.writeUTF(word);
      }
      write(job.input().toArray(), out);
    }
    return bytes.toByteArray();
  }

  private static void write(byte[] bytes, DataOutputStream out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static Optional<Subprocess.Result> decode(String line) {
    Matcher parts = RESULT.matcher(line);
    int status = parts.matches() ? Integer.parseInt(parts.group(1)) : Worker.NO_RESULT;
    try {
      return status == Worker.NO_RESULT
          ? Optional.empty()
          : Optional.of(
              new Subprocess.Result(
                  Optional.empty(), status, text(parts.group(2)), text(parts.group(3))));
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
  }

  private static String text(String base64) {
    return Folders.text(Base64.getDecoder().decode(base64));
  }
}
