package translab.lab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import translab.lab.build.Jars;
import translab.lab.system.Bytes;

/** The marks go back into Moodle's and Canvas's own files. Ada earns 5 of 5, and Bob 4. */
class GradebookTest {
  private static final String MOODLE =
      """
      Identifier,"Full name",Status,Grade,"Maximum Grade","Last modified (grade)","Feedback comments"
      "Participant 17","Ada Löv",Submitted,,30.00,-,"first line
      second; line"
      "Participant 18","Bob M",Submitted,1.00,30.00,-,
      "Participant 19","Cy N","No submission",,30.00,-,=1+1
      """;
  private static final String CANVAS =
      """
      Student,ID,SIS Login ID,Section,Quiz (203),"Lab 1, shouting (204)",Current Score
      ,,,,,Manual Posting,
          Points Possible,,,,5.00,7.00,(read only)
      "Löv, Ada",17,ada,A,3.00,,60.00
      "M, Bob",18,bob,A,,,
      "N, Cy",19,cy,A,,EX,
      """;

  private Toy toy;

  @BeforeEach
  void makeCheckout(@TempDir Path folder) throws IOException {
    toy = Toy.in(folder);
  }

  private void submit(String ada, String bob) throws IOException {
    toy.write("class/" + ada, Toy.SOLVED);
    toy.write("class/" + bob, Toy.HALF_SOLVED);
  }

  private Toy.Run grade(byte[] gradebook, String... options) throws IOException {
    Files.write(toy.root().resolve("class/book.csv"), gradebook);
    String[] words = {"grade", "toy-shout", "class", "--gradebook=class/book.csv", "-o", "out.csv"};
    return toy.run(Stream.concat(Stream.of(words), Stream.of(options)).toArray(String[]::new));
  }

  private List<String> entriesOf(String zip) throws IOException {
    List<String> names = new ArrayList<>();
    try (var in = new ZipInputStream(Files.newInputStream(toy.root().resolve(zip)))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    return names;
  }

  @Test
  void fillsMoodlesWorksheet() throws IOException {
    submit("Ada Lov_17_assignsubmission_file/toy.sh", "Bob M_18_assignsubmission_file_toy.sh");
    Toy.Run run = grade(MOODLE.getBytes(UTF_8), "--reports=feedback.zip");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(toy.read("out.csv"))
        .isEqualTo(
            MOODLE
                .replace(
                    "\"Participant 17\",\"Ada Löv\",Submitted,,",
                    "Participant 17,Ada Löv,Submitted,30.00,")
                .replace(
                    "\"Participant 18\",\"Bob M\",Submitted,1.00",
                    "Participant 18,Bob M,Submitted,24.00"));
    assertThat(run.err()).endsWith("1 handed in nothing:\n  Participant 19 (Cy N)\n");
    assertThat(entriesOf("feedback.zip"))
        .containsExactly(
            "Ada Lov_17_assignsubmission_file_feedback.txt",
            "Bob M_18_assignsubmission_file_feedback.txt");
  }

  @Test
  void keepsTheBytesOfAFileThatExcelSavedInGermany() throws IOException {
    submit("Ada_17_assignsubmission_file_toy.sh", "Bob_18_assignsubmission_file_toy.sh");
    String saved =
        "ID;Vollständiger Name;Status;Bewertung;Bestwertung\r\nTeilnehmer/in17;Löv, Ada;x;%s;7,50\r\nTeilnehmer/in18;Bob;x;%s;7,50\r\n;;;;\r\n";
    byte[] empty = saved.formatted("", "").getBytes(ISO_8859_1);
    assertThat(grade(empty).err()).contains("give --column with the heading of its grades");
    grade(empty, "--column=Bewertung");
    assertThat(toy.root().resolve("out.csv"))
        .hasBinaryContent(saved.formatted("7,50", "6,00").getBytes(ISO_8859_1));
  }

  @Test
  void aMoodleGroupsIdIsNotTakenForAStudents() throws IOException {
    submit("Red team_18_assignsubmission_file/toy.sh", "Gone_17_assignsubmission_file/toy.sh");
    String sheet =
        """
        Identifier,Full name,Group,Grade,Maximum grade
        Participant 17,Ada,Red_team,%1$s,10
        Participant 18,Bob,Blue,,10
        Participant 19,Cy,Red_team,%1$s,10
        """;
    Toy.Run run = grade(sheet.formatted("").getBytes(UTF_8));
    assertThat(toy.read("out.csv")).isEqualTo(sheet.formatted("10.00"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("1 marked, but not in the gradebook:\n  Gone_17");
  }

  @Test
  void fillsCanvassGradebook() throws IOException {
    submit("lövada_LATE_17_900_toy.sh", "group_1_18_901_toy.sh");
    toy.write("class/ncy_19_902_toy.sh", Toy.SOLVED);
    byte[] export = ("\uFEFF" + CANVAS).getBytes(UTF_8);
    assertThat(grade(export).err())
        .endsWith("the marks are for: 'Quiz (203)' or 'Lab 1, shouting (204)'\n");
    Toy.Run run = grade(export, "--column=lab 1, shouting", "--reports=feedback.zip");
    assertThat(toy.read("out.csv"))
        .isEqualTo(
            "\uFEFF" + CANVAS.replace("3.00,,", "3.00,7.00,").replace("bob,A,,,", "bob,A,,5.60,"));
    assertThat(run.err()).endsWith("ncy_19: 5 of 5; the cell says EX, and was left so\n");
    assertThat(entriesOf("feedback.zip"))
        .containsExactly(
            "group_1_18_901_feedback.txt", "lövada_17_900_feedback.txt", "ncy_19_902_feedback.txt");
  }

  @Test
  void aNumberInAGroupsFileNameIsNotTakenForAnId() throws IOException {
    Files.createDirectories(toy.root().resolve("class"));
    for (String name : List.of("red_17_900_2026_lab.zip", "blue_18_19_4_lab.zip")) {
      Jars.write(toy.root().resolve("class/" + name), Map.of(Toy.SOURCE, Bytes.of(Toy.SOLVED)));
    }
    Toy.Run run = grade(CANVAS.getBytes(UTF_8), "--column=204", "--layout=canvas");
    assertThat(run.err()).contains("1 marked, but not in the gradebook:\n  blue_18-or-19");
    assertThat(toy.read("out.csv")).contains("3.00,7.00,").contains("bob,A,,,");
  }

  @Test
  void aWithheldMarkLeavesItsCellAndAFolderGoesByTheLogin() throws IOException {
    submit("ada/toy.sh", "bob/essay.pdf");
    Toy.Run run = grade(CANVAS.getBytes(UTF_8), "--column=204");
    assertThat(toy.read("out.csv")).isEqualTo(CANVAS.replace("3.00,,", "3.00,7.00,"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("1 handed in nothing:\n  N, Cy (19)\n", "1 not marked:\n  bob: ");
  }

  @Test
  void refusesAGradebookThatCannotTakeTheMarks() throws IOException {
    submit("Ada_17_assignsubmission_file_toy.sh", "Bob_18_assignsubmission_file_toy.sh");
    assertThat(grade(CANVAS.getBytes(UTF_8), "--column=204").err())
        .contains("the gradebook is from the other system");
    assertThat(grade(MOODLE.replace("30.00", "pass").getBytes(UTF_8)).err())
        .contains("must be graded in points");
    assertThat(grade("name,mark\nada,1\n".getBytes(UTF_8)).err()).contains("is neither Moodle's");
    assertThat(toy.root().resolve("out.csv")).doesNotExist();
  }
}
