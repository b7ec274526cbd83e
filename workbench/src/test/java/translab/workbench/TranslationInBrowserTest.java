package translab.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.Actions;

/** The views of how a program is translated: the parse, the tree, names and passes. */
class TranslationInBrowserTest extends InBrowser {
  private static final String SHADOWING =
      """
      PROGRAM p; DECLARE x: INTEGER;
        PROCEDURE q; DECLARE x: REAL BEGIN x := 1.5 END
      BEGIN x := 2; WRITE (x) END.
      """;

  /** The reasons of all the steps that are left, which it then takes. */
  private List<String> stepThroughTheParse() {
    String all =
        """
        const reasons = [], button = document.querySelector('#parse-stepper .forward');
        while (button.ariaDisabled !== 'true') {
          button.click();
          reasons.push(document.getElementById('reason').textContent);
        }
        return reasons;
        """;
    return ((List<?>) script(all)).stream().map(String::valueOf).toList();
  }

  @Test
  void theParseGoesForwardsAndBackWithItsReasons() {
    choose("minilax");
    write(SHADOWING);
    click("#grammar-tab");
    moveTo("WRITE");
    assertThat(text("#reason")).isEqualTo("Read \"WRITE\".");
    assertThat(text("#next-token")).isEqualTo(text("#source .next")).isEqualTo("(");
    assertThat(text("#diagram .current")).isEqualTo("WRITE");
    assertThat(text("#sentential-form")).contains("2 ; WRITE • \"(\" expression \")\"");
    assertThat(texts("#derivation .label")).endsWith("writeStatement", "\"WRITE\"");
    click("#parse-stepper .back");
    click("#parse-stepper .back");
    assertThat(text("#reason"))
        .isEqualTo("Take the alternative writeStatement, because \"WRITE\" is in its FIRST set.");
    assertThat(texts("#rule-stack li")).startsWith("program").endsWith("statements", "statement");
    assertThat(text("#rule-first .changed")).isEqualTo("\"WRITE\"");
    assertThat(text("#rule-follow")).contains("\";\"", "\"END\"");
  }

  @Test
  void theParseStopsAtASyntaxError() {
    choose("minilax");
    write("PROGRAM p DECLARE");
    click("#grammar-tab");
    assertThat(stepThroughTheParse())
        .last()
        .isEqualTo("The parser stops at \"DECLARE\": \";\" must come here.");
  }

  /** If a token or call had no place in its rule, the steps would have taken a wrong way. */
  @Test
  void everyTokenOfEveryExampleIsFoundInTheGrammar() {
    String unexplained =
        """
        const done = arguments[0];
        Promise.all(['content', 'derivation', 'translators'].map((m) => import(`./js/${m}.js`)))
          .then(([{ examples, grammars }, { Derivation }, { analyse }]) =>
            examples.filter(({ language }) => language !== 'pretty-c').filter((example) => {
              const analysis = analyse(example.language, example.name, example.text, false);
              const [grammar, actions] = [JSON.parse(grammars[example.language]), analysis.actions()];
              const call = analysis.parse().findLast((c) => grammar.rules.some((r) => r.name === c.rule));
              const { steps, tokens } = new Derivation(grammar, call, actions, () => null);
              const read = steps.filter(({ expansion }) => expansion?.type === 'terminal');
              return read.length !== tokens.length || steps.at(-1).actions !== actions.length;
            }).map(({ language, name }) => `${language} ${name}`))
          .then(done, (failure) => done([String(failure)]));
        """;
    assertThat((List<?>) browser.executeAsyncScript(unexplained)).isEmpty();
  }

  @Test
  void pascalTviShowsEachActionWithItsStackAndQuadruples() {
    choose("pascal-tvi");
    write("program p (input, output); var a: integer; begin if a < 1 then a := a + 2 end.");
    click("#grammar-tab");
    moveTo("+");
    assertThat(texts("#semantic-stack li")).contains("a");
    assertThat(text("#quadruples")).contains("blt").doesNotContain("add");
    for (int i = 0; i < 10 && !text("#quadruples .current").contains("add"); i++) {
      click("#next-action");
    }
    assertThat(text("#quadruples .current")).contains("add");
    assertThat(find("#quadruples").getSize().height).isGreaterThan(8 * 22);
    assertThat(text("#reason")).startsWith("Action #");
  }

  @Test
  void theOutlineFoldsAndFollowsTheCursor() {
    open("minilax", "queens.mlx");
    assertThat(text("#tree")).contains("PROCEDURE place").doesNotContain("WHILE");
    moveTo("WHILE");
    assertThat(text("#tree .chosen")).isEqualTo(text("#drawing .chosen")).isEqualTo("WHILE");
    assertThat(find("#drawing svg").getSize().width)
        .isLessThanOrEqualTo(find("#drawing").getSize().width);
    int rows = find("#tree > div").getSize().height;
    pointAt("#tree .chosen .fold");
    new Actions(browser).click().perform();
    assertThat(find("#tree > div").getSize().height).isGreaterThan(rows);
  }

  @Test
  void aTypeErrorIsShownOnItsNode() {
    write("putint(1 + 'a')");
    assertThat(count("#tree-view[inert]")).isZero();
    assertThat(text("#messages")).contains(text("#tree .error .note"));
    assertThat(text("#tree-error")).endsWith(text("#tree .error .note"));
    assertThat(find("#tree .error").getSize().width)
        .isLessThanOrEqualTo(find("#tree").getSize().width);
    assertThat(text("#tree .error .label")).contains("'a'");
  }

  @Test
  void aNameLightsItsDeclarationItsUsesAndItsSymbol() {
    choose("minilax");
    write(SHADOWING);
    click("#symbols-tab");
    moveTo("x := 1.5");
    assertThat(text("#meaning")).startsWith("x: variable declared on line 2, 1 use");
    assertThat(text("#source pre:has(.declaration)")).contains("x: REAL");
    assertThat(text("#symbols-view .lit")).contains("REAL");
    moveTo("x := 2");
    assertThat(text("#symbols-view .lit")).contains("INTEGER");
    String row = "#" + find("#symbols-view .lit").getDomAttribute("id");
    moveTo("BEGIN");
    pointAt(row);
    assertThat(text("#source pre:has(.declaration)")).contains("x: INTEGER");
    assertThat(texts("#source .use")).containsExactly("x", "x");
  }

  @Test
  void minitreeShowsWhatAPassChangedAndWhatIsLive() {
    choose("minitree");
    write("int n = 2 * 3, sum; while n do begin sum = sum + n; n = n - 1 end; print(sum);");
    click("#passes-tab");
    click("#stage-menu option[value='1']");
    assertThat(text("#pass-lines .removed")).contains("2 * 3");
    assertThat(text("#pass-lines .added")).contains("n := 6");
    click("#topic-menu option[value='flow']");
    assertThat(texts("#flow .in"))
        .containsExactly(
            "live in: {sum}", "live in: {n, sum}", "live in: {n, sum}", "live in: {sum}");
    assertThat(count("#flow .shaft")).isEqualTo(4);
  }

  @Test
  void aPassThatChangedNothingIsNotListed() {
    choose("minitree");
    write("print(1);");
    click("#passes-tab");
    assertThat(count("#stage-menu option")).isEqualTo(1);
    assertThat(text("#pass-note")).isEqualTo("No pass changed it.");
  }

  @Test
  void aParseThatIsTooLongToStepSaysSo() {
    choose("minicalc");
    write("print(1);\n".repeat(4001));
    click("#grammar-tab");
    assertThat(find("#parse-note").getText()).contains("more than 20,000 tokens");
  }

  @Test
  void miniCColoursItsLiveRangesAndLinksItsAssembly() {
    choose("mini-c");
    write("int f(int a, int b) { return a * b + (a - b); }\nint main(void) { return f(1, 2); }");
    moveTo("a * b");
    click("#passes-tab");
    click("#topic-menu option[value='registers']");
    assertThat(count(".range")).isPositive().isEqualTo(count(".range:not(.coloured)"));
    slide("#colouring-stepper input", 1000);
    assertThat(count(".range:not(.coloured)")).isZero();
    assertThat(text("#colouring-stack")).isEqualTo("Stack, top first: (empty)");
    click("#topic-menu option[value='assembly']");
    moveTo("* b");
    assertThat(text("#pass-lines .lit")).contains("imul").doesNotContain("sub");
  }
}
