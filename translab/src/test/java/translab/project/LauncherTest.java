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
        "mvn", "cat triangle/src/main/*.jj >triangle/target/tam.jar; cat triangle/target/tam.jar");
    script(
        "java",
        """
        case $* in *-Xshare:dump*) echo archive >>"${0%/*}/dumps" ;; esac
        while [ $# -gt 0 ] && [ "$1" != -jar ] && [ "$1" != -cp ]; do shift; done
        echo "$1 $3" >"${0%/*}/started"
        cat "$2"
        """);
    script("readlink", "[ $# = 1 ] && exec /usr/bin/env PATH=/usr/bin:/bin readlink \"$1\"");
    run(
        "for t in cat cksum cp find grep mkdir mv rm sed sleep sort touch; do cp $(command -v $t) tools; done");
    run("ln -s '../the course/bin/tam' tools/first && ln -s first tools/tam");
    assertThat(tam()).isEqualTo(BUILT + "first\n");
  }

  @Test
  void rebuildsForNewContentsWhateverTheirDate() throws Exception {
    Files.setLastModifiedTime(write("backup", "second\n"), FileTime.fromMillis(0));
    makeTheBuildOlder();
    assertThat(tam()).isEqualTo("first\n");
    makeTheBuildOlder();
    Files.move(
        folder.resolve("backup"), folder.resolve(GRAMMAR), StandardCopyOption.REPLACE_EXISTING);
    assertThat(tam()).isEqualTo(BUILT + "second\n");
  }

  @Test
  void aCopyOfABuiltCheckoutNeedsNoMaven() throws Exception {
    makeTheBuildOlder();
    run("cp -R 'the course' copy && rm tools/mvn && ln -sf ../copy/bin/tam tools/first");
    assertThat(tam()).isEqualTo("first\n");
  }

  @Test
  void aLauncherNeedNotNameItsMainClass() throws Exception {
    assertThat(folder.resolve("tools/started")).hasContent("-cp translab.triangle.Tam");
    run("sed -i /^main=/d 'the course/bin/tam'");
    assertThat(tam()).isEqualTo("first\n");
    assertThat(folder.resolve("tools/started")).content().startsWith("-jar");
  }

  @Test
  void showsWarningsOfABuildThatSucceeds() throws Exception {
    makeTheBuildOlder();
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

  /** So that the test does not depend on how finely the file system keeps time. */
  private void makeTheBuildOlder() throws Exception {
    run("cd 'the course/triangle/target' && touch -t 200001010000 tam.jar launcher/tam.sum");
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
