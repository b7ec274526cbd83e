package translab.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A short tour of the page in Firefox, from the server and from an export on disk. */
class FirefoxTest {
  private static final String TOUR =
      """
      (async () => {
        const find = (selector) => document.querySelector(selector);
        const until = async (holds) => {
          while (!holds()) await new Promise((done) => setTimeout(done, 20));
        };
        const choose = (menu, value) => Object.assign(find(menu), { value }).onchange();
        const write = async (text) => {
          find("#source .CodeMirror").CodeMirror.replaceRange(text, { line: 0 , ch: 0 }, { line: 1e9 });
          await until(() => find("main").ariaBusy !== "true");
        };
        await until(() => find("body[data-kind]"));
        await write("putint(6 * 7)");
        const seen = [find("#drawing g").textContent.includes("putint")];
        find("#grammar-tab").click();
        find("#parse-stepper .forward").click();
        seen.push(find("#next-token").textContent, find("#diagram rect").getBBox().width > 0);
        find("#step").click();
        seen.push(find("#registers li").textContent);
        find("#run").click();
        await until(() => find("#status").textContent.startsWith("Halted"));
        seen.push(find("#output").textContent);
        choose("#language", "minitree");
        await write("int a = 2; while a do a = a - 1;");
        find("#passes-tab").click();
        choose("#topic-menu", "flow");
        seen.push(find("#flow .out").textContent);
        return seen.join("; ");
      })()
      """;

  @Test
  void translatesRunsAndShowsEachKindOfView(@TempDir Path profile, @TempDir Path export)
      throws Exception {
    Site site = Chromium.need(Site.load(), "the built site");
    Firefox firefox = new Firefox(profile);
    try (SiteServer server = new SiteServer(site, 0)) {
      firefox.connect();
      for (String address : List.of(server.address(), InBrowser.export(site, export))) {
        firefox.visit(address);
        assertThat(firefox.evaluate(TOUR))
            .as(address)
            .isEqualTo("true; putint; true; pc 0; 42; live out: {a}");
        savesAndShares(firefox);
      }
    } finally {
      firefox.quit();
    }
  }

  /** The tour has left a program of the user's own open. */
  private static void savesAndShares(Firefox firefox) throws InterruptedException {
    String source = InBrowser.EDITOR + ".getValue()";
    String status = "document.getElementById('status').textContent";
    Object text = firefox.evaluate(source);
    firefox.reload();
    firefox.await("document.body.dataset.kind");
    assertThat(firefox.evaluate(source)).isEqualTo(text);
    firefox.click("#step");
    firefox.click("#step-instruction");
    firefox.evaluate("navigator.clipboard.writeText = async (link) => { window.copied = link; }");
    firefox.click("#share");
    firefox.await("window.copied");
    String link = (String) firefox.evaluate("localStorage.clear(), sessionStorage.clear(), copied");
    firefox.visit("about:blank");
    firefox.visit(link);
    firefox.await(status);
    assertThat(firefox.evaluate(source)).isEqualTo(text);
    assertThat((String) firefox.evaluate(status)).endsWith("after 1 instruction");
  }
}
