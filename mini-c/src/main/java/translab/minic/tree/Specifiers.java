package translab.minic.tree;

import java.util.List;
import translab.support.source.Name;
import translab.support.source.Span;

/** The words that start a declaration, such as {@code static const unsigned int}. */
public record Specifiers(
    StorageClass storage,
    boolean isInline,
    boolean isNoReturn,
    Qualifiers qualifiers,
    TypeSpecifier type,
    Span span) {
  public enum StorageClass {
    NONE,
    TYPEDEF,
    EXTERN,
    STATIC,
    AUTO,
    REGISTER
  }

  public sealed interface TypeSpecifier
      permits BasicType, TypedefName, StructSpecifier, EnumSpecifier {}

  public record TypedefName(Name name) implements TypeSpecifier {}

  /** A struct or a union. Either the tag or the list of members may be null. */
  public record StructSpecifier(
      boolean isUnion, Name tag, List<Declaration.Names> members, Span span)
      implements TypeSpecifier {}

  /** Either the tag or the list may be null. */
  public record EnumSpecifier(Name tag, List<Enumerator> enumerators) implements TypeSpecifier {}

  /** The value may be null. */
  public record Enumerator(Name name, Expr value) {}
}
