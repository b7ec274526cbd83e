package translab.minilax;

import java.util.List;
import translab.support.source.Span;

/** {@code DECLARE declarations BEGIN statements END}; {@code end} is that last word. */
record Block(List<Decl> declarations, List<Stmt> statements, Span end) {}
