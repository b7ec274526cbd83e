package translab.automata.parser;

import java.util.Locale;

/** The ways to make a table. Each LR method can do all that the ones before it can. */
public enum Method {
  LL1("LL(1)"),
  LR0("LR(0)"),
  SLR("SLR(1)"),
  LALR("LALR(1)"),
  LR1("LR(1)");

  public final String title;

  Method(String title) {
    this.title = title;
  }

  /** As on the command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
