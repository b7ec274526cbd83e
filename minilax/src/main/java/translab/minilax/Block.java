package translab.minilax;

import java.util.ArrayList;
import java.util.List;
import translab.support.source.Span;

/** {@code DECLARE declarations BEGIN statements END}; {@code end} is that last word. */
record Block(List<Decl> declarations, List<Stmt> statements, Span end) {
  /** The procedures that it declares itself, in order. */
  List<Decl.Procedure> procedures() {
    List<Decl.Procedure> procedures = new ArrayList<>();
    for (Decl declaration : declarations) {
      if (declaration instanceof Decl.Procedure procedure) {
        procedures.add(procedure);
      }
    }
    return procedures;
  }
}
