package translab.triangle;

import java.util.Optional;
import translab.support.machine.Program;
import translab.support.tool.Translation;
import translab.support.view.Table;
import translab.support.view.Tree;

/** What the three passes made of a correct program. */
record Compilation(Command syntax, Bindings bindings, TamProgram object) implements Translation {
  @Override
  public Optional<Tree> tree() {
    return Optional.of(new TreeView().of(syntax));
  }

  @Override
  public Optional<Table> symbols() {
    Table table = new Table("name", "kind", "type", "at run time");
    for (Symbol symbol : bindings.declared()) {
      boolean formalOfAFormal = symbol.entity == null && symbol.kind != Kind.TYPE;
      if (!formalOfAFormal) {
        table.add(
            symbol.name.span(),
            symbol.name.text(),
            symbol.kind.keyword,
            symbol.kind.isRoutine() ? symbol.signature() : symbol.type,
            symbol.entity == null ? "" : symbol.entity);
      }
    }
    return Optional.of(table);
  }

  @Override
  public Optional<byte[]> objectCode() {
    return Optional.of(ObjectFile.write(object.code));
  }

  @Override
  public Optional<String> remark() {
    int length = object.code.length;
    return length < TamMachine.TEXTBOOK_PB
        ? Optional.empty()
        : Optional.of(
            "note: tam runs these "
                + length
                + " instructions, but the textbook's machine holds 1023");
  }

  @Override
  public Optional<Program> program() {
    return Optional.of(object);
  }

  @Override
  public Optional<String> answer() {
    return object.disassembly();
  }
}
