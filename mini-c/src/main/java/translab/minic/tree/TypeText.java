package translab.minic.tree;

import java.util.ArrayList;
import java.util.List;

/** Writes a type as C does, from the inside out: {@code int (*)[3]}. */
final class TypeText {
  /**
   * Typedefs can make a type whose text doubles with each line, so only so many parts are written.
   */
  private int partsLeft = 40;

  private TypeText() {}

  static String of(CType type) {
    return new TypeText().around("", type);
  }

  private String around(String inner, CType type) {
    if (partsLeft-- <= 0) {
      return "..." + inner;
    }
    if (type.unqualified() instanceof CType.Pointer pointer) {
      String text = ("*" + type.qualifiers() + inner).strip();
      CType target = pointer.target();
      boolean needsParentheses = target instanceof CType.Array || target instanceof CType.Function;
      return around(needsParentheses ? "(" + text + ")" : text, target);
    }
    if (type instanceof CType.Array array) {
      String length = array.length() >= 0 ? "" + array.length() : array.isComplete() ? "*" : "";
      return around(inner + "[" + length + "]", array.element());
    }
    if (type instanceof CType.Function function) {
      return around(inner + "(" + parameters(function) + ")", function.result());
    }
    String gap = inner.isEmpty() || inner.startsWith("[") ? "" : " ";
    return type.qualifiers().toString() + type.unqualified() + gap + inner;
  }

  private String parameters(CType.Function function) {
    List<String> texts = new ArrayList<>();
    function.parameters().forEach(parameter -> texts.add(around("", parameter)));
    if (function.isVariadic()) {
      texts.add("...");
    }
    return texts.isEmpty() && function.hasPrototype() ? "void" : String.join(", ", texts);
  }
}
