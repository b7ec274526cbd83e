package translab.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;

/** What a lecturer does: arrange the page, move through a run, and share a place in it. */
class LectureInBrowserTest extends InBrowser {
  private static final String THREE_LINES =
      "begin\nputint(1);\n! a comment\nputint(2);\nputint(3)\nend\n\n";

  private void breakAt(int line) {
    script("const e = " + EDITOR + "; e.focus(); e.setCursor(arguments[0] - 1, 0)", line);
    type(Keys.F9);
  }

  private List<String> breakpointLines() {
    return texts("#source .CodeMirror-gutter-wrapper:has(.breakpoint) .CodeMirror-linenumber");
  }

  @Test
  void threePanesFitAProjectorAt150Percent() {
    resize(853, 480);
    try {
      for (String pane : List.of("#source-pane", "#code-pane", "#inspector")) {
        Rectangle box = find(pane).getRect();
        assertThat(box.height).as(pane).isBetween(250, 480 - box.y);
        assertThat(box.width).as(pane).isBetween(180, 853 - box.x);
      }
    } finally {
      resize(0, 0);
    }
  }

  private void resize(int width, int height) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 0, "mobile", false));
  }

  @Test
  void typeSizeAndPanesAreChosenAndRemembered() {
    int row = find("#plain-code-0").getSize().height;
    int inspector = find("#inspector").getSize().width;
    new Actions(browser).dragAndDropBy(find("main > .divider"), -100, 0).perform();
    click("#view");
    click("#larger");
    click("[value='console']");
    reload();
    assertThat(find("#plain-code-0").getSize().height).isGreaterThan(row);
    assertThat(find("#inspector").getSize().width).isBetween(inspector + 95, inspector + 105);
    assertThat(find("#console").isDisplayed()).isFalse();
  }

  @Test
  void theSliderCoversTheRunInBothDirections() {
    write(THREE_LINES);
    click("#step");
    slide("#timeline", 1000);
    assertThat(text("#status") + ": " + text("#output"))
        .isEqualTo("Halted after 7 instructions: 123");
    slide("#timeline", 2);
    assertThat(text("#status") + ": " + text("#output"))
        .isEqualTo("Paused on line 4 after 2 instructions: 1");
  }

  @Test
  void playStepsUntilABreakpoint() {
    write(THREE_LINES);
    breakAt(5);
    click("#speed option[value='instruction 25']");
    click("#play");
    await("the breakpoint", () -> text("#status").startsWith("Breakpoint on line 5"));
    assertThat(text("#play") + text("#output")).isEqualTo("Play12");
  }

  @Test
  void aLinkCarriesBreakpointsAndTheStepThroughAFullStopAndAReload() {
    write(THREE_LINES);
    breakAt(2);
    breakAt(5);
    runToPause();
    runToPause();
    String link = copyLink();
    choose("minilax");
    browser.get(link + ".");
    await("the step", () -> text("#status").equals("Paused on line 5 after 4 instructions"));
    assertThat(breakpointLines()).containsExactly("2", "5");
    assertThat(text("#output")).isEqualTo("12");
    reload();
    await("the step again", () -> text("#status").equals("Paused on line 5 after 4 instructions"));
    write("putint(4)");
    reload();
    assertThat(source()).isEqualTo("putint(4)");
  }

  @Test
  void aBreakpointStandsWhereTheRunStops() {
    write(THREE_LINES);
    breakAt(3);
    breakAt(8);
    assertThat(breakpointLines()).containsExactly("4");
    assertThat(text("#notice")).contains("Line 8 cannot have a breakpoint");
    runToPause();
    assertThat(text("#status")).startsWith("Breakpoint on line 4");
    assertThat(find("#notice").isDisplayed()).isFalse();
  }

  @Test
  void staticLinksThatRunSideBySideKeepApart() {
    open("minilax", "links.mlx");
    breakAt(19);
    runToPause();
    String lanes =
        "return [...document.querySelectorAll('.static.shaft')].map((path) => path.getBBox().x)";
    assertThat(((List<?>) script(lanes)).subList(1, 4)).doesNotHaveDuplicates();
    assertThat(texts("div.static span"))
        .containsExactly("links, 1", "links, 1", "links, 1", "outer, 12");
  }

  @Test
  void pointingAtAFrameLeavesTheSourceWhereItIsAndAClickScrollsIt() {
    write("let proc p() ~\nputint(1)" + "\n".repeat(200) + "in p()");
    breakAt(2);
    runToPause();
    pointAt(".frame");
    assertThat(sourceScroll()).isLessThan(50);
    click(".frame");
    pointAt("h1");
    assertThat(sourceScroll()).isGreaterThan(1000);
  }

  /** Each reading of this clock is a second later, so a slice can do only the least there is. */
  @Test
  void aRunIsSlicedByTime() {
    write("while true do putint(7)");
    script(
        """
        let now = 0;
        performance.now = () => (now += 1000);
        new MutationObserver(() => (window.first ??= document.getElementById('timeline').max))
          .observe(document.getElementById('timeline'), { attributeFilter: ['max'] });
        """);
    click("#run");
    assertThat(script("return window.first")).isEqualTo("200");
    click("#run");
    assertThat(text("#status")).startsWith("Stopped");
  }

  @Test
  void anInterpreterSaysThatItFailed() {
    choose("minicalc");
    write("print(1);\nprint(1 / 0);");
    click("#run");
    assertThat(text("#status")).isEqualTo("Failed on line 2.");
  }

  @Test
  void keysDoNotStepBehindTheHelp() {
    click("#help");
    type(Keys.F8);
    assertThat(text("#status")).isEmpty();
    click("#manual button");
    type(Keys.F8);
    assertThat(text("#status")).startsWith("Paused");
  }

  @Test
  void aRunningProgramShowsOnlyItsLatestOutput() {
    write("while true do putint(7)");
    click("#run");
    await("much output", () -> text("#output-note").equals("only the end is shown"));
    assertThat(text("#output")).hasSize(1000);
    click("#run");
    assertThat(text("#output").length()).isGreaterThan(1000);
  }

  @Test
  void anExportStartsFromAFile() throws IOException {
    try {
      browser.get(export(Site.load().orElseThrow(), folder.resolve("my export")));
      await("the page", () -> count("body[data-kind]") == 1);
      runToPause();
      assertThat(text("#output")).contains("7! = 5040");
    } finally {
      browser.get(server.address());
    }
  }
}
