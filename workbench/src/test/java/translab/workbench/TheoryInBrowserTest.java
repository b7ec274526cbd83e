package translab.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The page for automata and parsing tables. */
class TheoryInBrowserTest extends InBrowser {
  @AfterEach
  void goBack() {
    browser.get(server.address());
  }

  private void visit(String address) {
    browser.get(address);
    await("the construction", () -> count("#parts button") > 0);
  }

  private void enter(String field, String text) {
    find(field).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  @Test
  void theSubsetConstructionGoesBackAndIsSharedAtItsStep() {
    visit(server.address() + "theory.html");
    enter("#source", "(a|b)*a(a|b)(a|<)");
    await("the new DFA", () -> text("#table").contains("<"));
    click("[data-word=subsets]");
    int all = count("#graph .node");
    slide("#steps input", 2);
    click("#steps .back");
    assertThat(text("#reason")).startsWith("From A on a,").endsWith("a new state, B.");
    assertThat(count("#graph .node.later")).isEqualTo(all - 2);
    click("#share");
    String link = browser.getCurrentUrl();
    browser.get("about:blank");
    visit(link + ".");
    assertThat(text("#reason")).endsWith("a new state, B.");
  }

  @Test
  void aGrammarShowsItsConflictAndItsParse() throws IOException {
    visit(
        export(Site.load().orElseThrow(), folder.resolve("site"))
            .replace("index.html", "theory.html"));
    click("#kind option[value=lr0]");
    assertThat(text("#messages")).contains("shift/reduce conflict in state 2 on *", "id • *");
    click("#kind option[value=lalr]");
    assertThat(text("#verdict")).contains("12 states and no conflict");
    click("[data-word=trace]");
    click("#steps .forward");
    assertThat(text("#reason")).isEqualTo("reduce F → id");
    assertThat(text("#graph .node.now title")).startsWith("5\nF → id •");
    enter("#source", "S -> aSb");
    await("the message", () -> text("#messages").contains("could be one symbol or several"));
  }
}
