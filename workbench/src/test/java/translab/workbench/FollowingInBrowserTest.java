package translab.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Which part of a program each pane shows, how much room it has, and register allocation. */
class FollowingInBrowserTest extends InBrowser {
  private static final String SORT =
      """
      #include <stdio.h>
      void sort(int *a, int n);
      int main(void) {
        int a[] = {5, 3, 8, 1, 9, 2};
        sort(a, 6);
        for (int i = 0; i < 6; i++) printf("%d ", a[i]);
        return 0;
      }
      void sort(int *a, int n) {
        for (int pass = 1; pass < n; pass++) {
          for (int i = 0; i < n - pass; i++) {
            if (a[i] > a[i + 1]) {
              int held = a[i];
              a[i] = a[i + 1];
              a[i + 1] = held;
            }
          }
        }
        for (int i = 0; i < n; i++) printf("%d ", a[i] / n);
        printf("%d", a[0] * 77 + n);
      }
      """;

  private void showSort(String topic) {
    choose("mini-c");
    write(SORT);
    click("#passes-tab");
    click("#topic-menu option[value='" + topic + "']");
  }

  @Test
  void treeAndGrammarFollowTheClickThatGivesTheEditorTheFocus() {
    open("minilax", "queens.mlx");
    click("#tree-tab");
    clickOn("WHILE");
    assertThat(text("#tree .chosen")).isEqualTo("WHILE");
    click("#grammar-tab");
    clickOn("WHILE");
    assertThat(text("#reason")).isEqualTo("Read \"WHILE\".");
  }

  @Test
  void aLineBringsItsCodeIntoViewAlsoInAnotherFunction() {
    showSort("assembly");
    click("#routine-menu option[value='main']");
    clickOn("77");
    pointAt("h1");
    assertThat(text("#routine-menu :checked")).isEqualTo("sort");
    assertThat(text("#pass-lines .of-line")).contains("$77", "printf");
    assertThat(isInSight("#pass-lines .of-line", "#pass-lines")).isTrue();
    assertThat(text("#plain-code .of-line")).contains("* 77", "printf");
    click("#topic-menu option[value='flow']");
    assertThat(isInSight("#flow .card:has(.of-line)", "#flow")).isTrue();
    mouseOn("held;").clickAndHold().moveByOffset(0, -22).release().perform();
    assertThat(count("#flow .of-line")).isEqualTo(2);
    assertThat(isInSight("#flow .card:has(.of-line)", "#flow")).isTrue();
    click("#routine-menu option[value='main']");
    click("#inspector .fill");
    assertThat(text("#routine-menu :checked")).isEqualTo("main");
  }

  @Test
  void aPaneFillsTheWindowAndIsRestored() {
    choose("mini-c");
    int width = find("#code-pane").getSize().width;
    assertThat(find("#optimised-code").isDisplayed()).isFalse();
    click("#code-pane .fill");
    assertThat(find("#code-pane").getSize()).isEqualTo(find("main").getSize());
    await("both listings", () -> find("#optimised-code").isDisplayed());
    click("#code-pane .fill");
    assertThat(find("#code-pane").getSize().width).isEqualTo(width);
    click("#inspector .fill");
    assertThat(find("#source-pane").isDisplayed()).isFalse();
    type(Keys.ESCAPE);
    assertThat(find("#source-pane").isDisplayed()).isTrue();
  }

  @Test
  void aFunctionWithAPrototypeIsFoundInTheSymbols() {
    choose("mini-c");
    write(SORT);
    click("#symbols-tab");
    clickOn("sort(a, 6)");
    assertThat(text("#symbols-view .lit")).startsWith("9sortfunction");
    assertThat(text("#symbols-view .lit + .row"))
        .isEqualTo("9aparameterint *in a virtual register");
  }

  @Test
  void withASmallKSomeValuesAreSpilledAndEveryStepIsRight() {
    showSort("registers");
    clickOn("held;");
    click("#k-menu option:nth-child(2)");
    assertThat(count(".range.coloured")).isZero();
    click(".range");
    assertThat(text("#interference p")).matches(".* has degree \\d+\\. K = 3\\.");
    assertThat(count("#interference .neighbour")).isPositive();
    String steps =
        """
        const reasons = [], button = document.querySelector('#colouring-stepper .forward');
        Object.assign(document.querySelector('#colouring-stepper input'), { value: 0 }).oninput();
        while (button.ariaDisabled !== 'true') {
          button.click();
          reasons.push(document.getElementById('colouring-reason').textContent);
        }
        return reasons.join(' ');
        """;
    assertThat((String) script(steps))
        .contains("below K = 3", "No degree is below K = 3", "Its neighbours have all 3 registers")
        .doesNotContain("But");
    assertThat(count(".range.spilled")).isPositive();
    assertThat(count(".range:not(.coloured, .spilled)")).isZero();
    assertThat(texts("#stage-menu option")).startsWith("attempt 1", "attempt 2");
  }

  /** The steps are those of a wrong colouring of the path a - b - c, with K = 2. */
  @Test
  void theReasonsNameTheMistakesOfAColouring() {
    String reasons =
        """
        const node = (name, neighbours) =>
          ({ name, neighbours, forbidden: [], colours: ['r', 's'], cost: 1 });
        const nodes = [node('a', [1]), node('b', [0, 2]), node('c', [1]), node('d', [])];
        const steps = [['POTENTIAL_SPILL', 1], ['SIMPLIFY', 0], ['SIMPLIFY', 2],
            ['SELECT', 2, 'r'], ['SPILL', 0], ['SELECT', 1, 'r']]
          .map(([action, node, register]) => ({ action, node, register, text: 'step' }));
        import('./js/reasons.js')
          .then(({ reasonFor }) => steps.map((_, i) => reasonFor({ nodes, steps }, i)))
          .then((all) => all.filter((it) => it.isMistake).map((it) => it.text))
          .then(arguments[0]);
        """;
    assertThat(browser.executeAsyncScript(reasons))
        .isEqualTo(
            List.of(
                "Step. Its degree is 2, and K = 2. But a has degree 1, and should go first.",
                "Step. But its neighbours leave 2 of the 2 registers free: r, s.",
                "Step. But its neighbour c has r already. But the colouring never removed d."));
  }
}
