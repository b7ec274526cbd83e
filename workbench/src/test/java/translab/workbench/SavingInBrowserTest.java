package translab.workbench;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** Storage, links and files. */
class SavingInBrowserTest extends InBrowser {
  /** Users have programs and links in this form. Every later release must open them. */
  private static final String VERSION_1 =
      """
      {"version":1,"language":"minitree","name":"old.m","text":"print(\\"é\\");",\
      "input":"","optimise":true}""";

  private static String link(String json) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new GZIPOutputStream(bytes)) {
      zip.write(json.getBytes(UTF_8));
    }
    return "#program="
        + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
  }

  private void follow(String fragment) {
    browser.get(server.address() + fragment);
  }

  private void awaitSource(String text) {
    await("the source to be " + text, () -> source().equals(text));
  }

  private void awaitNotice(String text) {
    await("a notice that " + text, () -> text("#notice").contains(text));
  }

  @Test
  void version1OpensFromALinkAndFromStorage() throws IOException {
    follow(link(VERSION_1));
    awaitSource("print(\"é\");");
    assertThat(find("#use-optimised").isSelected()).isTrue();
    assertThat(script("return localStorage['translab.program:minitree/old.m']"))
        .isEqualTo(VERSION_1);
    reload();
    assertThat(source()).isEqualTo("print(\"é\");");
  }

  @Test
  void aCopiedLinkCarriesTheProgramAndReplacesNoWork() {
    write("putint(1) ! ∑ 😀");
    find("#input").sendKeys("12");
    String link = copyLink();
    write("putint(2)");
    browser.get(link);
    awaitSource("putint(1) ! ∑ 😀");
    assertThat(find("#input").getDomProperty("value")).isEqualTo("12");
    click("#program option[value='own/factorial.tri']");
    assertThat(source()).isEqualTo("putint(2)");
  }

  @Test
  void aBadLinkSaysWhyAndChangesNothing() throws IOException {
    String before = source();
    follow(link(VERSION_1).substring(0, 60));
    awaitNotice("it is damaged or cut short");
    follow(link(VERSION_1.replace(":1,", ":2,")));
    awaitNotice("it was made by a newer workbench");
    follow(link(VERSION_1.replace("minitree", "cobol")));
    awaitNotice("no language called 'cobol'");
    follow(link(VERSION_1.replace("é", " ".repeat(3 << 20))));
    awaitNotice("its program is too large");
    assertThat(source()).isEqualTo(before);
  }

  @Test
  void whatAnotherTabOrANewerReleaseSavedIsNotOverwritten() {
    write("putint(1)");
    script("localStorage['translab.program:triangle/factorial.tri'] = '{\"version\":2}'");
    write("putint(2)");
    assertThat(script("return localStorage['translab.program:triangle/factorial.tri']"))
        .isEqualTo("{\"version\":2}");
    assertThat(text("#program option:checked")).isEqualTo("factorial-2.tri (yours)");
  }

  @Test
  void deleteKeepsWhatAnotherTabHasWrittenSince() {
    write("putint(1)");
    String saved = "localStorage['translab.program:triangle/factorial.tri']";
    script(saved + " = " + saved + ".replace('putint(1)', 'putint(2)')");
    click("#delete");
    browser.switchTo().alert().accept();
    awaitNotice("another tab has changed it");
    assertThat(source()).isEqualTo("putint(2)");
    click("#delete");
    browser.switchTo().alert().accept();
    assertThat(script("return " + saved)).isNull();
  }

  @Test
  void fullStorageIsReported() {
    script("Storage.prototype.setItem = () => { throw new DOMException('full'); }");
    write("putint(1)");
    awaitNotice("not saving your work");
    click("#delete");
    browser.switchTo().alert().accept();
    assertThat(count("#program [value^='own/']")).isZero();
    assertThat(find("#notice").isDisplayed()).isFalse();
  }

  @Test
  void filesAreOpenedAsPeopleSaveThemAndDownloaded() throws IOException {
    Path given = Files.createDirectory(folder.resolve("given"));
    Files.writeString(given.resolve("my sum.m"), "print(\"ñ\");\r\n", UTF_16);
    find("#file").sendKeys(given.resolve("my sum.m").toString());
    awaitSource("print(\"ñ\");\n");
    click("#download");
    await("the download", () -> folder.resolve("my sum.m").toFile().length() > 0);
    assertThat(Files.readString(folder.resolve("my sum.m"))).isEqualTo("print(\"ñ\");\n");
    Files.write(given.resolve("a.tam"), new byte[16]);
    find("#file").sendKeys(given.resolve("a.tam").toString());
    awaitNotice("a.tam cannot be opened: it is not a text file");
  }

  private String languageOfOpened(String name, String text) throws IOException {
    find("#file").sendKeys(Files.writeString(folder.resolve(name), text).toString());
    awaitSource(text);
    return find("#language").getDomProperty("value");
  }

  @Test
  void anOpenedFileGoesToTheLanguageThatCanReadIt() throws IOException {
    assertThat(languageOfOpened("loop.m", "int a; while a do b = 0;")).isEqualTo("miniloop");
    assertThat(languageOfOpened("tvi.pas", "program p (input, output); begin write(x) end."))
        .isEqualTo("pascal-tvi");
    assertThat(languageOfOpened("MINUS.PAS", "program p; const c = 1; begin write(c) end."))
        .isEqualTo("pascal-minus");
    assertThat(languageOfOpened("notes.txt", "let const c ~ 1 in putint(c)")).isEqualTo("triangle");
  }

  @Test
  void aFileWithAnErrorStaysInTheUsersLanguageAndNeverGoesToTheFormatter() throws IOException {
    assertThat(languageOfOpened("slip.c", "int main(void) { return x; }")).isEqualTo("mini-c");
    choose("minitree");
    assertThat(languageOfOpened("slip.m", "int a = ; while a do a = 0;")).isEqualTo("minitree");
  }

  @Test
  void aProgramCanBeMovedToAnotherLanguage() {
    write("print(1);");
    click("#read-as option[value='minitree']");
    assertThat(source() + " " + text("#verdict")).isEqualTo("print(1); no errors");
    choose("triangle");
    assertThat(count("#program [value^='own/']")).isZero();
  }

  @Test
  void changingTheInputOfAnExampleMakesNoCopy() {
    find("#input").sendKeys("12");
    reload();
    assertThat(count("#program [value^='own/']")).isZero();
    assertThat(find("#input").getDomProperty("value")).isEqualTo("12");
  }

  @Test
  void aNoticeGoesWithItsCause() throws IOException {
    follow(link(VERSION_1).substring(0, 60));
    awaitNotice("it is damaged or cut short");
    follow(link(VERSION_1));
    awaitSource("print(\"é\");");
    assertThat(find("#notice").isDisplayed()).isFalse();
  }

  @Test
  void aWrongPositionInALinkDoesNotKeepItsProgramFromOpening() throws IOException {
    follow(link(VERSION_1.replace("true}", "true,\"step\":-1,\"breakpoints\":[99,\"x\"]}")));
    awaitSource("print(\"é\");");
    assertThat(text("#status")).isEmpty();
  }

  @Test
  void theTreeAndTheObjectCodeAreDownloaded() throws IOException {
    Analysis onTheJvm = Translators.analyse("triangle", "factorial.tri", source(), false);
    click("#download-tree");
    click("#download-code");
    await("the tree", () -> folder.resolve("factorial.svg").toFile().length() > 0);
    await("the code", () -> folder.resolve("factorial.tam").toFile().length() > 0);
    assertThat(Files.readString(folder.resolve("factorial.svg"))).isEqualTo(onTheJvm.treeSvg());
    assertThat(folder.resolve("factorial.tam")).hasBinaryContent(onTheJvm.objectCode());
  }
}
