package translab.support.symbol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import translab.support.source.Name;

class SymbolTableTest {
  private final SymbolTable<Integer> table = SymbolTable.ignoringCase();

  @Test
  void closingAScopeUncoversWhatItHidEvenIfItDeclaredTheNameTwice() {
    table.declare(name("x"), 1);
    table.openScope();
    assertThat(table.duplicate(name("X"))).isEmpty();
    table.declare(name("X"), 2);
    table.declare(name("x"), 3);
    table.declare(name("y"), 4);
    assertThat(table.find("X")).contains(3);
    assertThat(table.duplicate(name("Y"))).isPresent();
    table.closeScope();
    assertThat(table.find("X")).contains(1);
    assertThat(table.find("y")).isEmpty();
  }

  @Test
  void suggestsTheNearestNameThatWouldSuit() {
    table.declare(name("count"), 1);
    table.declare(name("counts"), 2);
    assertThat(table.undeclared(name("cuont"), any -> true, "declare it").help())
        .isEqualTo("did you mean 'count'?");
    assertThat(table.undeclared(name("countt"), n -> n == 2, "declare it").help())
        .isEqualTo("did you mean 'counts'?");
    assertThat(table.undeclared(name("total"), any -> true, "declare it").help())
        .isEqualTo("declare it");
  }

  private static Name name(String text) {
    return new Name(text, null);
  }
}
