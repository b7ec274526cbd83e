package translab.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** What a user can do to the page. Each test starts on a first visit, and must log no error. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
  static final String EDITOR = "document.querySelector('#source .CodeMirror').CodeMirror";

  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** Selenium warns of a missing DevTools library, which these tests do not use. */
  private final Logger selenium = Logger.getLogger("org.openqa.selenium");

  ChromeDriver browser;
  SiteServer server;
  Path folder;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    Site site = Chromium.need(Site.load(), "the built site");
    selenium.setLevel(Level.SEVERE);
    this.folder = folder;
    this.browser = Chromium.start(folder);
    this.server = new SiteServer(site, 0);
    browser.manage().timeouts().scriptTimeout(PATIENCE.multipliedBy(3));
    browser.get(server.address());
  }

  @AfterAll
  void stop() {
    if (browser != null) {
      browser.quit();
      server.close();
    }
  }

  @BeforeEach
  void visitAfresh() {
    await("the page", () -> count("body[data-kind]") == 1);
    script("localStorage.clear(); sessionStorage.clear(); history.replaceState(null, '', '/')");
    reload();
  }

  @AfterEach
  void nothingWentWrong() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  void reload() {
    browser.navigate().refresh();
    await("the page", () -> count("body[data-kind]") == 1);
  }

  void choose(String language) {
    click("#language option[value='" + language + "']");
  }

  void open(String language, String example) {
    choose(language);
    click("#program option[value='example/" + example + "']");
  }

  /** Replaces the whole source, as pasting would. */
  void write(String text) {
    script(EDITOR + ".replaceRange(arguments[0], {line: 0, ch: 0}, {line: 1e9, ch: 0})", text);
    settle();
  }

  void type(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
    settle();
  }

  /** Puts the cursor before the first occurrence of some text. */
  void moveTo(String text) {
    script(
        "const e = "
            + EDITOR
            + "; e.focus(); e.setCursor(e.posFromIndex(e.getValue().indexOf(arguments[0])))",
        text);
  }

  /** Scrolls to the last occurrence of some text, and puts the mouse on it. */
  Actions mouseOn(String text) {
    String place =
        """
        const e = %s, at = e.posFromIndex(e.getValue().lastIndexOf(arguments[0]));
        e.scrollIntoView(at, 80);
        const { left, top } = e.charCoords(at, 'window');
        return [Math.round(left) + 2, Math.round(top) + 8];
        """;
    List<?> point = (List<?>) script(place.formatted(EDITOR), text);
    int x = ((Number) point.get(0)).intValue();
    return new Actions(browser, Duration.ZERO)
        .moveToLocation(x, ((Number) point.get(1)).intValue());
  }

  void clickOn(String text) {
    mouseOn(text).click().perform();
  }

  /** Whether something matches, and all that does lies within the pane. */
  boolean isInSight(String selector, String pane) {
    String isWithin =
        """
        const pane = document.querySelector(arguments[1]).getBoundingClientRect();
        const all = [...document.querySelectorAll(arguments[0])].map(e => e.getBoundingClientRect());
        return all.length > 0 && all.every(({ top, bottom, left, height }) =>
          height > 0 && top >= pane.top - 1 && bottom <= pane.bottom + 1 && left < pane.right);
        """;
    return (Boolean) script(isWithin, selector, pane);
  }

  int sourceScroll() {
    return ((Number) script("return " + EDITOR + ".getScrollInfo().top")).intValue();
  }

  void slide(String selector, int value) {
    script("Object.assign(arguments[0], {value: arguments[1]}).oninput()", find(selector), value);
  }

  String copyLink() {
    script("navigator.clipboard.writeText = async (link) => { window.copied = link; }");
    click("#share");
    await("the link", () -> text("#notice").contains("Copied"));
    return (String) script("return window.copied");
  }

  /** Writes the site to a folder, and gives the address of its page. */
  static String export(Site site, Path folder) throws IOException {
    for (var file : site.files().entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    return folder.resolve("index.html").toUri().toString();
  }

  void pointAt(String selector) {
    new Actions(browser, Duration.ZERO).moveToElement(find(selector)).perform();
  }

  private void settle() {
    await("the translation", () -> count("main[aria-busy='true']") == 0);
  }

  String source() {
    return (String) script("return " + EDITOR + ".getValue()");
  }

  void click(String selector) {
    find(selector).click();
  }

  WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  /** The text of everything that matches, run together. */
  String text(String selector) {
    return String.join("", texts(selector));
  }

  List<String> texts(String selector) {
    String all = "return Array.from(document.querySelectorAll(arguments[0]), e => e.textContent)";
    return ((List<?>) script(all, selector)).stream().map(String::valueOf).toList();
  }

  int count(String selector) {
    return texts(selector).size();
  }

  Object script(String code, Object... arguments) {
    return browser.executeScript(code, arguments);
  }

  void runToPause() {
    click("#run");
    await("the run to pause", () -> !text("#run").equals("Stop"));
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("gave up waiting for " + what).isNegative();
      browser.executeAsyncScript("setTimeout(arguments[0], 20)");
    }
  }
}
