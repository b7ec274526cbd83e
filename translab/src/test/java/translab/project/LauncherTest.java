package translab.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import translab.lab.system.Folders;

/** bin/tam, with stand-ins for Java and Maven, and only the tools that macOS has. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  private static final String BUILT = "tam: building triangle ...\n";
  private static final String GRAMMAR = "the course/triangle/src/main/Triangle.jj";

  @TempDir Path folder;

  @BeforeEach
  void install() throws Exception {
    Folders.copy(Page.ROOT.resolve("bin"), folder.resolve("the course/bin"));
    for (String module : List.of(".", "shared-support", "jit", "triangle")) {
      write("the course/" + module + "/pom.xml", "");
      write("the course/" + module + "/src/main/empty", "");
    }
    write(GRAMMAR, "first\n");
    script(
        "mvn",
        """
        cat triangle/src/main/*.jj | tee triangle/target/tam.jar
        [ ! -f during ] || . ./during
        """);
    script(
        "java",
        """
        for word; do
          case $word in
          -XX:ArchiveClassesAtExit=*) echo classes >"${word#*=}"; echo archive >>"${0%/*}/dumps" ;;
          *LauncherBuild) exit 1 ;;
          *tam.jar) jar=$word ;;
          esac
        done
        cat "$jar"
        """);
    script("readlink", "[ $# = 1 ] && exec /usr/bin/env PATH=/usr/bin:/bin readlink \"$1\"");
    run(
        "for t in cat cksum cp find grep mkdir mv rm sed sort tee touch wc; do cp $(command -v $t) tools; done");
    run("ln -s '../the course/bin/tam' tools/first && ln -s first tools/tam");
    assertThat(tam()).isEqualTo(BUILT + "first\n");
  }

  @Test
  void rebuildsForNewContentsWhateverTheirDate() throws Exception {
    Files.setLastModifiedTime(write("backup", "second\n"), FileTime.fromMillis(0));
    assertThat(tam()).isEqualTo("first\n");
    Files.move(
        folder.resolve("backup"), folder.resolve(GRAMMAR), StandardCopyOption.REPLACE_EXISTING);
    assertThat(tam()).isEqualTo(BUILT + "second\n");
  }

  @Test
  void aCopyOfABuiltCheckoutNeedsNoMaven() throws Exception {
    run("cp -R 'the course' copy && rm tools/mvn && ln -sf ../copy/bin/tam tools/first");
    assertThat(tam()).isEqualTo("first\n");
  }

  @Test
  void aFileThatIsSavedDuringABuildIsBuiltByTheNextRun() throws Exception {
    write(GRAMMAR, "second\n");
    write("the course/during", "echo third >triangle/src/main/Triangle.jj; rm during");
    assertThat(tam()).isEqualTo(BUILT + "second\n");
    assertThat(tam()).isEqualTo(BUILT + "third\n");
    assertThat(tam()).isEqualTo("third\n");
  }

  @Test
  void aBuildThatIsStoppedIsNotRecorded() throws Exception {
    write(GRAMMAR, "second\n");
    write("the course/during", "echo half >triangle/target/tam.jar; rm during; exit 130");
    assertThat(run("unset JAVA_HOME; PATH=$PWD/tools; ! tam")).contains("the build failed");
    assertThat(tam()).isEqualTo(BUILT + "second\n");
  }

  @Test
  void aCutJarOrArchiveIsMadeAgain() throws Exception {
    run("cd 'the course/triangle/target/launcher' && echo cl >tam.jsa && touch -r tam.jar tam.jsa");
    assertThat(tam()).isEqualTo("first\n");
    assertThat(folder.resolve("the course/triangle/target/launcher/tam.jsa")).hasContent("classes");
    write("the course/triangle/target/launcher/tam.jar", "");
    assertThat(tam()).isEqualTo(BUILT + "first\n");
  }

  @Test
  void showsWarningsInTheFormOfMaven4() throws Exception {
    write(
        GRAMMAR,
        "[INFO] [stdout] Reading from file T.jj . . .\n[WARNING] [stderr] Warning: Choice\n");
    assertThat(tam()).startsWith(BUILT + "Reading from file T.jj . . .\nWarning: Choice\n[INFO]");
  }

  @Test
  void showsWarningsOfABuildThatSucceeds() throws Exception {
    write(GRAMMAR, "Reading from file T.jj . . .\nWarning: Choice conflict\nParser generated.\n");
    assertThat(tam())
        .startsWith(BUILT + "Reading from file T.jj . . .\nWarning: Choice conflict\nRead");
  }

  @Test
  void renewsTheClassArchiveWhenJavaChanges() throws Exception {
    tam();
    assertThat(folder.resolve("tools/dumps")).hasContent("archive");
    Files.setLastModifiedTime(folder.resolve("tools/java"), FileTime.fromMillis(0));
    assertThat(tam()).isEqualTo("first\n");
    assertThat(folder.resolve("tools/dumps")).hasContent("archive\narchive");
  }

  @Test
  void theRealJavaStartsWithOurOptionsOnASharedServer() throws Exception {
    String launcher = Files.readString(Page.ROOT.resolve("bin/launch.sh"));
    String options = Page.firstGroups("\njvm=\"(.*?)\"", launcher).findFirst().orElseThrow();
    String java = "'" + System.getProperty("java.home") + "/bin/java' ";
    assertThat(
            run(
                "ulimit -v 4000000; MALLOC_ARENA_MAX=2 JAVA_TOOL_OPTIONS=-XX:+UseG1GC "
                    + java
                    + options
                    + " -version"))
        .contains("Runtime Environment");
  }

  private String tam() throws Exception {
    return run("unset JAVA_HOME; PATH=$PWD/tools; tam");
  }

  private String run(String script) throws IOException, InterruptedException {
    Process shell =
        new ProcessBuilder("sh", "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
    assertThat(shell.waitFor()).as(output).isZero();
    return output;
  }

  private void script(String name, String text) throws IOException {
    Folders.allow(write("tools/" + name, "#!/bin/sh\n" + text + "\n"), true);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
