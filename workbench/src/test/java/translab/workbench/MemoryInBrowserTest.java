package translab.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The memory of a C program, as boxes and arrows. */
class MemoryInBrowserTest extends InBrowser {
  /** It makes a list of so many nodes, does something, and stops on its last line. */
  private void runList(int nodes, String then) {
    choose("mini-c");
    write(
        """
        #include <stdlib.h>
        struct node { int value; struct node *next; };
        int main(void) {
          struct node *list = NULL;
          for (int i = 0; i < %d; i++) {
            struct node *fresh = malloc(sizeof *fresh);
            fresh->value = 4000 + i;
            fresh->next = list;
            list = fresh;
          }
          %s
          return 3;
        }
        """
            .formatted(nodes, then));
    clickOn("return");
    type(Keys.F9);
    runToPause();
  }

  @Test
  void blocksHaveTheTypesAndFieldsOfTheirPointersAndTheRunEndsWithItsStatus() {
    runList(
        2,
        "struct node **link = &list->next; int *a = malloc(12); a[1] = 7; int b[*link ? 2 : 1];");
    assertThat(texts(".block .title b"))
        .containsExactly("struct node", "int[3]", "int[2]", "struct node");
    assertThat(texts(".block .value"))
        .contains("4001", "4000", "NULL")
        .containsSequence("?", "7", "?");
    assertThat(count("#heap .arrows path")).isEqualTo(5);
    pointAt(".frame > .slot:nth-child(3)");
    assertThat(text(".block .followed .name")).isEqualTo("next");
    String address = texts(".block .title .faint").get(0);
    assertThat(texts(".frame .value")).startsWith(address);
    click("#show-bytes");
    assertThat(texts("#memory .address")).isNotEmpty().allMatch(it -> it.startsWith("0x"));
    assertThat(text("#frames")).contains("base 0x", address);
    runToPause();
    assertThat(text("#status")).startsWith("Halted with status 3 after");
  }

  @Test
  void charactersAreAStringOnlyIfThatHidesNothing() {
    runList(0, "char s[9] = \"hi\", seen[2] = {0, 'x'}, raw[2]; raw[0] = 'a'; char *end = s + 9;");
    assertThat(texts(".frame .value")).contains("\"hi\"", "?").anyMatch(it -> it.contains("'x'"));
    assertThat(count(".frame .cells")).isEqualTo(2);
    assertThat(text(".frame")).contains("(end)").doesNotContain("outside");
  }

  @Test
  void aFaultPointsAtItsFreedBlockEvenIfTheAddressIsInUseAgain() {
    runList(2, "free(list); struct node *other = malloc(16); other->value = list->value;");
    assertThat(text(".freed.misused")).contains("struct node", "freed on line 11");
    assertThat(isInSight(".misused", "#heap")).isTrue();
    assertThat(count(".dangling")).isEqualTo(1);
    assertThat(text(".lost")).contains("4000", "no variable leads here");
    click("#back-instruction");
    assertThat(count(".misused")).isZero();
    assertThat(find("#optimised-note").isDisplayed()).isFalse();
    click("#use-optimised");
    runToPause();
    assertThat(find("#optimised-note").isDisplayed()).isTrue();
    assertThat(count(".lost")).as("without variables, no block is called lost").isZero();
  }

  @Test
  void ofAThousandNodesThoseNearTheVariablesAreDrawn() {
    runList(1000, "struct node *p = list; while (p->value > 4500) p = p->next;");
    assertThat(text("#heap-summary")).isEqualTo("Heap: 16,000 bytes in 1,000 blocks");
    assertThat(texts(".block .value")).contains("4999", "4500", "4499").doesNotContain("4700");
    click("#more-blocks");
    assertThat(count(".block")).isEqualTo(120);
  }
}
