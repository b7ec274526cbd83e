package translab.workbench;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** A benchmark, which only runs when named: {@code -Dtest=Timings}. It prints milliseconds. */
class Timings extends InBrowser {
  private static final int LINES = 200;

  /** A head, a line to repeat, and a tail. */
  private static final Map<String, String> PROGRAMS =
      Map.of(
          "minicalc", "int x = 1;|x = (x + 3) * 2 / 5;|",
          "minicond", "int x = 1;|if x > 0 then x = (x + 3) / 2;|",
          "miniloop", "int x = 1;|x = (x + 3) * 2 / 5;|",
          "minitree", "int x = 1;|x = (x + 3) * 2 / 5;|",
          "mvmasm", "CODE 0x1000\nx: WORD 1\ngo:| ADD x, x, #3| END go\n",
          "minilax", "PROGRAM p; DECLARE x: INTEGER BEGIN|x := (x + 3) * 2 + 5;|WRITE (x) END.",
          "pascal-minus", "program p; var x: integer; begin|x := (x + 3) * 2 + 5;|write(x) end.",
          "triangle", "let var x: Integer in begin|x := (x + 3) * 2;|putint(x) end",
          "pascal-tvi",
              "program p (input, output); var x: integer; begin|x := (x + 3) * 2;|write(x) end.",
          "pretty-c", "int f(int x) {|if(x>0) x=(x+3)*2;|}");

  /** From a keystroke until the frame after its translation has been drawn. */
  private static final String EDIT =
      "const done = arguments[0], start = performance.now();"
          + EDITOR
          + ".replaceRange(' ', {line: 9, ch: 0});"
          + "new MutationObserver((_, observer) => { observer.disconnect();"
          + "  requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));"
          + "}).observe(document.getElementById('verdict'), {childList: true});";

  @Test
  void load() {
    double[] times = new double[9];
    for (int i = 0; i < times.length; i++) {
      reload();
      times[i] =
          ((Number) script("return performance.getEntriesByName('ready')[0].startTime"))
              .doubleValue();
    }
    report("load", times);
  }

  @Test
  void edit() {
    new TreeMap<>(PROGRAMS).forEach(this::edit);
  }

  private void edit(String language, String program) {
    String[] parts = program.split("\\|", -1);
    choose(language);
    write(parts[0] + "\n" + (parts[1] + "\n").repeat(LINES) + parts[2]);
    timeEdits(language);
    script(EDITOR + ".replaceRange(') ', {line: 100, ch: 0})");
    timeEdits(language);
  }

  private void timeEdits(String language) {
    double[] times = new double[15];
    for (int i = 0; i < times.length; i++) {
      times[i] = ((Number) browser.executeAsyncScript(EDIT)).doubleValue();
    }
    report(language + ", " + text("#verdict"), times);
  }

  private static void report(String what, double[] times) {
    Arrays.sort(times);
    System.out.printf(
        "%-32s median %4.0f  worst %4.0f%n",
        what, times[times.length / 2], times[times.length - 1]);
  }
}
