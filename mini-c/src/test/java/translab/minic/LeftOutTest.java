package translab.minic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import translab.support.cli.InMemory;

/** Whatever C that mini-c lacks is refused by name. */
class LeftOutTest {
  private static final String TABLE =
      """
      'long double'          | long double x = 1;
      'long double'          | long double x; int f(void) { return x > 0; }
      'long double'          | long double f(void); void g(void) { f(); }
      'long double'          | double x = 1.0L;
      old-style definitions  | int add(a, b) int a, b; { return a + b; }
      wide strings           | int *s = L"wide";
      '_Complex'             | double _Complex z;
      '__attribute__'        | int n __attribute__((aligned(8)));
      '__builtin_expect'     | int f(int n) { return __builtin_expect(n, 0); }
      'asm'                  | void f(void) { asm("nop"); }
      'asm'                  | void f(void) { asm volatile("nop"); }
      'typeof'               | void f(int a) { typeof(a) b; }
      statements inside      | int f(void) { return ({ 1; }); }
      ranges                 | void f(int n) { switch (n) { case 1 ... 5: break; } }
      ranges                 | int a[4] = {[0 ... 3] = 1};
      middle operand         | int f(int n) { return n ?: 1; }
      labels as values       | void f(void) { a: ; void *p = &&a; }
      nested functions       | void f(void) { void g(void) {} }
      without members        | struct empty {};
      length 0               | struct s { int n, rest[0]; };
      without a length       | struct s { int n, rest[]; } s = {1, {2}};
      'wchar.h'              | #include <wchar.h>
      """;

  @TestFactory
  Stream<DynamicTest> eachIsNamedInOneMessage() {
    return TABLE
        .lines()
        .map(line -> DynamicTest.dynamicTest(line, () -> check(line.split(" *\\| ", 2))));
  }

  private static void check(String[] row) {
    InMemory.Result result = InMemory.run(new MiniC(), row[1], "", "--check", "--json");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.messages().lines()).singleElement().asString().contains("mini-c ", row[0]);
  }
}
