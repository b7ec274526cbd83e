package translab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Work as it arrives: in archives, under other names, twice, or in pieces. */
class SubmissionsTest {
  private static final Map<String, String> WORK = Map.of("my copy/" + Toy.SOURCE, Toy.SOLVED);

  private Toy toy;

  @BeforeEach
  void makeCheckout(@TempDir Path folder) throws IOException {
    toy = Toy.in(folder);
  }

  private OutputStream open(String name) throws IOException {
    toy.write("class/" + name, "");
    return Files.newOutputStream(toy.root().resolve("class/" + name));
  }

  private void zip(String name, Map<String, String> files) throws IOException {
    try (var zip = new ZipOutputStream(open(name))) {
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
  }

  private void tar(String name, TarArchiveEntry entry, String text) throws IOException {
    try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(open(name)))) {
      entry.setSize(text.length());
      tar.putArchiveEntry(entry);
      tar.write(text.getBytes(UTF_8));
      tar.closeArchiveEntry();
    }
  }

  /** The name, the score and the note of each. */
  private List<String> marks(String... options) {
    return toy.grade("toy-shout", options).stream()
        .map(row -> row.replaceFirst("(,\\d?),5,(.*?)(,\\d?){3}(,LATE)?$", "$1 $2$4").strip())
        .toList();
  }

  @Test
  void aZeroIsWithheldIfTheWorkMayBeElsewhere() throws IOException {
    for (String student : List.of("branch", "empty", "patch", "plain", "twice")) {
      toy.write("class/" + student + "/" + Toy.SOURCE, Toy.UNSOLVED);
    }
    toy.write("class/branch/.git/refs/heads/main", "");
    toy.write(
        "class/branch/.git/packed-refs",
        "12ab refs/remotes/origin/main\n34cd refs/remotes/origin/shout\n");
    Files.createDirectories(toy.root().resolve("class/empty/work/toy-shout"));
    toy.write("class/patch/my.diff", "");
    toy.write(
        "class/plain/.git/packed-refs",
        "12ab refs/remotes/origin/main\n34cd refs/remotes/origin/feedback\n");
    toy.write("class/twice/" + Toy.SOURCE, Toy.HALF_SOLVED);
    toy.write("class/twice/toy/src/main/toy (1).sh", Toy.SOLVED);
    assertThat(marks())
        .satisfiesExactly(
            row -> assertThat(row).startsWith("branch, has the git branches main, shout;"),
            row -> assertThat(row).startsWith("empty, has nothing in work/toy-shout;"),
            row -> assertThat(row).startsWith("patch, has my.diff, which was not marked;"),
            row -> assertThat(row).startsWith("plain,0 ").endsWith("has no changes"),
            row -> assertThat(row).startsWith("twice, has different copies of the work"));
  }

  @Test
  void severalStudentsAreNeverOne() throws IOException {
    zip(
        "all.zip",
        Map.of(
            "Ada_1_assignsubmission_file/toy.sh",
            Toy.SOLVED,
            "Bob_2_assignsubmission_file/toy.sh",
            Toy.UNSOLVED));
    zip("li_2026_001_ming.zip", WORK);
    zip("li_2026_002_fang.zip", Map.of(Toy.SOURCE, Toy.UNSOLVED));
    zip("two/ming.zip", WORK);
    zip("two/fang.zip", Map.of(Toy.SOURCE, Toy.UNSOLVED));
    assertThat(marks())
        .satisfiesExactly(
            row -> assertThat(row).startsWith("all, has the work of several students;"),
            row -> assertThat(row).startsWith("li_2026_001_ming,5"),
            row -> assertThat(row).startsWith("li_2026_002_fang,0"),
            row -> assertThat(row).startsWith("two, has different copies of the work"));
  }

  @Test
  void reportsNeverReplaceASubmission() throws IOException {
    zip("ada.zip", WORK);
    assertThat(toy.run("grade", "toy-shout", "class", "--reports", "class/ada.zip").err())
        .contains("'class/ada.zip' is a submission");
    assertThat(marks()).containsExactly("ada,5");
  }

  @Test
  void goodWorkGetsItsMarksInEveryForm() throws IOException {
    toy.write("class/ada/toy (1).sh", Toy.SOLVED);
    toy.write("class/bob/TOY.SH", Toy.SOLVED);
    toy.write("class/cy/Toy/src/main/Toy - Copy.sh", Toy.SOLVED);
    toy.write("class/cy/toy/src/main/toy.sh", Toy.UNSOLVED.replace("\n", "\r\n"));
    zip(
        "dan.zip",
        Map.of("toy/target/toy.sh", "", "toy/target/" + "x".repeat(300), "", "toy.sh", Toy.SOLVED));
    tar("dee.tar.gz", new TarArchiveEntry("./" + Toy.SOURCE), Toy.SOLVED);
    zip("eve.ZIP", Map.of("src\\main\\toy.sh", Toy.SOLVED, "__MACOSX/src/main/._toy.sh", ""));
    toy.write("class/flo/toy.sh", Toy.SOLVED);
    toy.write("class/flo/backup.zip", "not an archive");
    zip("gus.zip", Map.of("/", "", "/" + Toy.SOURCE, Toy.SOLVED));
    zip("hal.zip", Map.of("../" + Toy.SOURCE, Toy.SOLVED));
    try (var zip = new ZipArchiveOutputStream(open("ida.zip"))) {
      var link = new ZipArchiveEntry("venv/python");
      link.setUnixMode(UnixStat.LINK_FLAG);
      zip.putArchiveEntry(link);
      zip.putArchiveEntry(new ZipArchiveEntry(Toy.SOURCE));
      zip.write(Toy.SOLVED.getBytes(UTF_8));
      zip.closeArchiveEntry();
    }
    assertThat(marks())
        .containsExactly(
            "ada,5", "bob,5", "cy,5", "dan,5", "dee,5", "eve,5", "flo,5", "gus,5", "hal,5",
            "ida,5");
  }

  @Test
  void namesThatAreNotUtf8StayApart() throws Exception {
    toy.write("work/" + Toy.SOURCE, Toy.SOLVED);
    String script =
        "mkdir class; cp -r work class/$(printf 'j\\366rg'); mkdir class/$(printf 'j\\374rg')";
    assertThat(
            new ProcessBuilder("sh", "-c", script).directory(toy.root().toFile()).start().waitFor())
        .isZero();
    assertThat(marks())
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("j%F6rg,5"),
            second -> assertThat(second).startsWith("j%FCrg, has no"));
  }

  @Test
  void readsMoodlesDownloads() throws IOException {
    zip("Ada L_17_assignsubmission_file_/lab.zip", WORK);
    toy.write("class/Ada L_17_assignsubmission_onlinetext_/onlinetext.html", "");
    toy.write("class/Bob M_18_assignsubmission_file_toy.sh", Toy.SOLVED);
    toy.write("class/Bob M_18_assignsubmission_file_notes_1_2_3.pdf", "");
    toy.write("class/Cy N_19_assignsubmission_onlinetext/onlinetext.html", "");
    zip("late.zip", WORK);
    assertThat(marks())
        .containsExactly(
            "Ada L_17_assignsubmission_file_,5",
            "Bob M_18,5",
            "Cy N_19, has no toy/src/main; see what it has, or ask for the file from 'lab pack'",
            "late,5");
  }

  @Test
  void readsCanvassDownloads() throws IOException {
    zip("bob_LATE_123_456_lab-1.zip", WORK);
    toy.write("class/bob_LATE_123_457_notes.pdf", "");
    toy.write("class/cy_124_458_toy-3f2b8c1e-9d4a-4b7e-8c21-0a5d6e7f8a9b.sh", Toy.SOLVED);
    zip("dee_125_459_2026_lab.zip", WORK);
    zip("group_1_126_460_lab.zip", WORK);
    zip("group_2_LATE_127_461_lab.zip", WORK);
    toy.write("class/LATE_anon_Xy3Zq_462_toy-2.sh", Toy.SOLVED);
    assertThat(marks())
        .containsExactly(
            "anon_Xy3Zq,5 ,LATE",
            "bob_123,5 ,LATE",
            "cy_124,5",
            "dee_125,5",
            "group_1_126,5",
            "group_2_127,5 ,LATE");
  }

  @Test
  void namesThatOnlyLookLikeCanvassAreNotMerged() throws IOException {
    zip("lab_1_20231234_ada.zip", WORK);
    zip("lab_1_20235678_bob.zip", Map.of(Toy.SOURCE, Toy.UNSOLVED));
    zip("cy.zip", WORK);
    toy.write("class/cy/" + Toy.SOURCE, Toy.SOLVED);
    assertThat(marks())
        .map(row -> row.replaceFirst(" .*", ""))
        .containsExactly("cy,5", "cy.zip,5", "lab_1_20231234_ada,5", "lab_1_20235678_bob,0");
    assertThat(marks("--layout=canvas")).hasSize(3);
  }

  @Test
  void theCopyForThisLabIsMarkedAmongThoseOfOthers() throws IOException {
    for (String student : List.of("class/ada/", "class/bob/")) {
      toy.write(student + Toy.SOURCE, Toy.UNSOLVED);
      toy.write(student + "work/toy-other/" + Toy.SOURCE, Toy.HALF_SOLVED);
      toy.write(student + "work/toy-other/translab.properties", "lab = toy-other\n");
    }
    toy.run("start", "toy-shout", "-o", "class/ada/work/toy-shout");
    toy.write("class/ada/work/toy-shout/" + Toy.SOURCE, Toy.SOLVED);
    assertThat(marks())
        .containsExactly(
            "ada,5",
            "bob, has work for toy-other in ./work/toy-other/; ask for the work on toy-shout");
  }

  @Test
  void aMarkOf0StandsOnlyIfNothingElseCouldBeTheWork() throws IOException {
    toy.write("class/ada/" + Toy.SOURCE, Toy.UNSOLVED + "# last week\n");
    zip("ada/lab.zip", WORK);
    toy.write("class/bob/" + Toy.SOURCE, "if");
    zip("bob/lab.zip", WORK);
    toy.write("class/cy/" + Toy.SOURCE, Toy.UNSOLVED);
    toy.write("class/cy/lab.7z", "");
    assertThat(marks())
        .containsExactly(
            "ada,5 was marked in ./lab.zip/my copy/, and has other work in ./",
            "bob, has work in ./ that does not build, and other work in ./lab.zip/my copy/; put them together, or remove the one that is not to be marked",
            "cy, has lab.7z, which is not a zip or a tar file; unpack it in its place");
  }

  @Test
  void ofTwoCopiesTheChangedOneIsMarked() throws IOException {
    zip("one.zip", Map.of("a/" + Toy.SOURCE, Toy.UNSOLVED, "b/deep/" + Toy.SOURCE, Toy.SOLVED));
    zip("two.zip", Map.of("a/" + Toy.SOURCE, Toy.HALF_SOLVED, "b/" + Toy.SOURCE, Toy.SOLVED));
    assertThat(marks())
        .containsExactly(
            "one,5 was marked in ./one.zip/b/deep/, and has other work in ./one.zip/a/",
            "two, has different copies of the work, ./two.zip/a/ and ./two.zip/b/; remove the one that is not to be marked");
  }

  @Test
  void aLooseFileWithTwoPossiblePlacesIsNotGuessedAt() throws IOException {
    toy.write("toy/src/main/old/toy.sh", "");
    toy.write("class/ada/toy.sh", Toy.SOLVED);
    assertThat(marks())
        .containsExactly(
            "ada, has a loose toy.sh, which could be toy/src/main/old/toy.sh or "
                + Toy.SOURCE
                + "; put it at the right path");
  }

  @Test
  void aBadArchiveCostsOnlyItsOwnMarks() throws IOException {
    toy.write("class/cut.zip", "PK and no more");
    zip("good.zip", WORK);
    var link = new TarArchiveEntry(Toy.SOURCE, TarArchiveEntry.LF_SYMLINK);
    link.setLinkName(toy.root().toString());
    tar("link.tgz", link, "");
    assertThat(marks())
        .containsExactly(
            "cut, has a damaged or encrypted archive, cut.zip; ask for it again",
            "good,5",
            "link, has a link in place of link.tgz/toy/src/main/toy.sh; ask for the file itself");
  }

  @Test
  void anArchiveMayUnpackToOnlySoMuch() throws IOException {
    try (var zip = new ZipOutputStream(open("large.zip"))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("toy/src/main/zeros"));
      for (int megabytes = 0; megabytes <= 256; megabytes++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThat(marks())
        .containsExactly(
            "large, unpacks to more than 256 MiB; remove the files that are not the work");
  }

  @Test
  void aTranslatorOfTheirOwnIsFoundInItsArchive() throws IOException {
    zip("ada/work.zip", Map.of("project/mine.sh", Toy.SOLVED));
    toy.write("class/ada/report.pdf", "");
    assertThat(marks("--with=sh mine.sh")).containsExactly("ada,5");
  }

  @Test
  void aRunThatWasCutShortGoesOnWhereItStopped() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      toy.write("class/" + name + "/" + Toy.SOURCE, Toy.SOLVED);
    }
    Path obstacle = Files.createDirectories(toy.root().resolve("reports/c.txt"));
    String[] words = {"grade", "toy-shout", "class", "-j1", "-o", "marks.csv", "--reports=reports"};
    assertThat(toy.run(words).status()).isEqualTo(2);
    assertThat(toy.read("marks.csv").lines()).hasSize(3);

    Files.delete(obstacle);
    toy.write("class/b/" + Toy.SOURCE, Toy.HALF_SOLVED);
    assertThat(toy.run(words).err())
        .contains("[1/3] a: 5 of 5 [from the interrupted run]\n[2/3] b: 4 of 5\n");
    assertThat(toy.read("marks.csv").lines()).hasSize(4);
    assertThat(toy.run(words).err()).doesNotContain("interrupted");

    String finished = toy.read("marks.csv");
    Files.delete(obstacle);
    Files.createDirectory(obstacle);
    assertThat(toy.run(words).status()).isEqualTo(2);
    assertThat(toy.read("marks.csv")).isEqualTo(finished);
  }
}
