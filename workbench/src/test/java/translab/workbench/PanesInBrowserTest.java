package translab.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Pointing, stepping and the keyboard. */
class PanesInBrowserTest extends InBrowser {
  @Test
  void sourceTreeTokensAndCodeLightEachOther() {
    write("putint(1 + (2 * 3))");
    moveTo("*");
    assertThat(texts("#drawing .lit")).containsExactly("*", "2", "3");
    assertThat(text("#plain-code .lit")).matches("1LOADL +22LOADL +33CALL +mult");
    pointAt("#plain-code-0");
    assertThat(text("#source .lit")).isEqualTo("1");
    assertThat(text("#explanation")).contains("LOADL", "push");
    pointAt("#drawing g:last-child");
    assertThat(text("#source .lit")).isEqualTo("3");
    click("#tokens-tab");
    pointAt("#plain-code-1");
    assertThat(text("#tokens-view .lit")).endsWith("2");
  }

  @Test
  void aBreakpointShowsFramesLinksAndChanges() {
    choose("minilax");
    write(
        """
        PROGRAM p; DECLARE
          PROCEDURE outer (x: INTEGER); DECLARE
            PROCEDURE inner; DECLARE y: INTEGER BEGIN
              y := x + 1;
              WRITE (y) END
          BEGIN inner END
        BEGIN outer (41) END.
        """);
    moveTo("y := ");
    type(Keys.F9);
    runToPause();
    assertThat(text("#status")).startsWith("Breakpoint on line 4");
    assertThat(texts(".frame b")).containsExactly("p", "outer", "inner");
    assertThat(count("#frames .shaft")).isEqualTo(4);
    type(Keys.F8);
    assertThat(texts("#frames .changed")).containsExactly("42");
    assertThat(texts("#memory .row:has(.changed)")).anyMatch(row -> row.contains("42y"));
  }

  @Test
  void memoryIsNamedDownToElementsAndFields() {
    write(
        "let var a: array 2 of record x: Integer, y: Char end in begin\na[1].y := 'q';\nputeol() end");
    type(Keys.F8, Keys.F8, Keys.F8);
    assertThat(texts("#memory .row:has(.changed)")).contains("3'q'a[1].y");
  }

  @Test
  void aFaultPointsAtItsSourceAndCanBeSteppedBackFrom() {
    write("let var n: Integer in begin\ngetint(var n);\nputint(6 / n) end");
    find("#input").sendKeys("0");
    runToPause();
    assertThat(text("#messages")).startsWith("run-time error on line 3: ");
    click("#back");
    assertThat(text("#messages")).isEmpty();
    find("#input").sendKeys("2");
    runToPause();
    assertThat(text("#output")).isEqualTo("3");
  }

  @Test
  void whileThereAreErrorsTheLastGoodViewsStayButAreOutOfUse() {
    write("putint(1 + 2)");
    write("putint(1 + )");
    moveTo("1");
    assertThat(text("#listings[inert]")).contains("add");
    assertThat(count("#listings .lit")).isZero();
    reload();
    assertThat(find("#tree").isDisplayed()).isFalse();
  }

  @Test
  void minitreeShowsBothCodesAndRunsEither() {
    choose("minitree");
    write("print(2 * 3 + 4);");
    click("#code-pane .fill");
    await("both listings", () -> count("#optimised-code .row") > 0);
    assertThat(text("#plain-code")).contains("MUL");
    assertThat(text("#optimised-code")).contains("#10").doesNotContain("MUL");
    click("#use-optimised");
    runToPause();
    assertThat(text("#status")).isEqualTo("Halted after 2 instructions");
  }

  @Test
  void prettyCLightsTheSameTokenBeforeAndAfter() {
    choose("pretty-c");
    write("int   total=1;");
    moveTo("total");
    assertThat(text("#formatted .lit")).isEqualTo("total");
  }

  @Test
  void theKeyboardLeavesTheEditorAndWalksTheCodeAndTheTree() {
    write("putint(1 + 2)");
    moveTo("putint");
    type(Keys.ESCAPE, Keys.TAB.toString().repeat(4), Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.F9);
    assertThat(text("#source .lit")).isEqualTo("2");
    type(Keys.TAB.toString().repeat(8), Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ENTER);
    assertThat(text("#tree .chosen")).isEqualTo("+");
    runToPause();
    assertThat(text("#status")).isEqualTo("Breakpoint on line 1 after 1 instruction");
  }

  @Test
  void programTextAndOutputAreNeverMarkup() {
    choose("minitree");
    write("print(\"<img src=x><b>\");");
    runToPause();
    click("#tokens-tab");
    assertThat(text("#output")).isEqualTo("<img src=x><b>");
    write("print(1 \"<img src=x>\");");
    assertThat(text("#messages")).contains("<img src=x>");
    assertThat(count("img")).isZero();
  }

  @Test
  void aProgramTooDeepForTheBrowserGetsAMessage() {
    write("putint(1" + "+1".repeat(40_000) + ")");
    assertThat(text("#messages")).contains("for a browser");
  }
}
