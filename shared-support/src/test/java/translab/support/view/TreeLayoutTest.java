package translab.support.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import translab.support.view.TreeLayout.Box;

class TreeLayoutTest {
  private static Tree random(Random random, int depth) {
    List<Tree> children = new ArrayList<>();
    for (int n = depth == 0 ? 0 : random.nextInt(4); n > 0; n--) {
      children.add(random(random, depth - 1));
    }
    return new Tree("x".repeat(1 + random.nextInt(20)), null, children);
  }

  @Test
  void boxesKeepTheirOrderAndNeverOverlap() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      TreeLayout layout = new TreeLayout(random(random, 7));
      Map<Integer, Integer> taken = new HashMap<>();
      for (Box box : layout.boxes()) {
        assertThat(box.x() - box.width() / 2).isGreaterThan(taken.getOrDefault(box.y(), 0));
        assertThat(box.x() + box.width() / 2).isLessThan(layout.width());
        taken.put(box.y(), box.x() + box.width() / 2);
      }
    }
  }

  @Test
  void aParentIsCentredOverItsChildren() {
    Tree tree = Tree.of("+", null, Tree.of("a", null), Tree.of("b", null));
    assertThat(new TreeLayout(tree).boxes()).extracting(Box::x).containsExactly(44, 25, 63);
  }

  @Test
  void aSumOfAHundredThousandTermsNeedsNoDeepStack() {
    Tree sum = Tree.of("1", null);
    for (int i = 1; i < 100_000; i++) {
      sum = Tree.of("+", null, sum, Tree.of("1", null));
    }
    assertThat(new TreeLayout(sum).boxes()).hasSize(199_999);
  }

  @Test
  void labelsStayTextInSvg() throws Exception {
    Tree tree = Tree.of("a < b & \"]]>\"", null, Tree.of("<script>\0", null));
    byte[] svg = TreeFormat.forSuffix("svg").write(tree).getBytes(UTF_8);
    NodeList labels =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg))
            .getElementsByTagName("text");
    assertThat(labels.item(0).getTextContent()).isEqualTo("a < b & \"]]>\"");
    assertThat(labels.item(1).getTextContent()).isEqualTo("<script>?");
  }
}
