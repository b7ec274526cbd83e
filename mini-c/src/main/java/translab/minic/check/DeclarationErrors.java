package translab.minic.check;

import java.util.Locale;
import java.util.OptionalLong;
import translab.minic.tree.CType;
import translab.minic.tree.Declaration;
import translab.minic.tree.Expr;
import translab.minic.tree.Initialiser;
import translab.minic.tree.Specifiers;
import translab.minic.tree.StructType;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.text.Text;

/** What the checker says about declarations and initialisers. */
final class DeclarationErrors {
  private DeclarationErrors() {}

  static Diagnostic declaresNothing(Span span) {
    return Diagnostic.error(span, "this declaration has no name");
  }

  static Diagnostic misplaced(Specifiers.StorageClass storage, Name name, String what) {
    String word = storage.name().toLowerCase(Locale.ROOT);
    return Diagnostic.error(name.span(), what + " cannot be '" + word + "'");
  }

  static Diagnostic inlineVariable(Name name) {
    return Diagnostic.error(name.span(), "a variable cannot be 'inline'");
  }

  static Diagnostic badLoopDeclaration(Span span) {
    return Diagnostic.error(span, "a 'for' can declare only ordinary variables")
        .help("move this declaration before the loop");
  }

  static Diagnostic conflictingTypes(Name name, CType type, Entity earlier) {
    boolean lookAlike = type.toString().equals(earlier.type.toString());
    return Diagnostic.error(
            name.span(),
            "%s is '%s' here, but was '%s'".formatted(Text.quote(name.text()), type, earlier.type))
        .note(earlier.name.span(), "the earlier declaration is here")
        .help(lookAlike ? ContextErrors.TWO_STRUCTS : null);
  }

  static Diagnostic conflictingLinkage(Name name, Entity earlier) {
    return Diagnostic.error(
            name.span(),
            Text.quote(name.text()) + " is 'static' in one declaration, and not in another")
        .note(earlier.name.span(), "the earlier declaration is here");
  }

  static Diagnostic failedAssertion(Declaration.StaticAssertion assertion) {
    return Diagnostic.error(
        assertion.condition().span(),
        "static assertion failed: " + Text.quote(assertion.message().bytes()));
  }

  // Types

  static Diagnostic badElement(CType element, Span span) {
    if (element instanceof CType.Function) {
      return Diagnostic.error(span, "an array cannot hold functions")
          .help("it can hold pointers to them, as in int (*table[3])(void)");
    }
    return element instanceof CType.Array
        ? Diagnostic.error(span, "only the first length of an array can be left out")
        : ContextErrors.incomplete(span, "an element", element);
  }

  static Diagnostic badLength(Typed value, OptionalLong length) {
    if (length.isEmpty()) {
      return ContextErrors.notAnIntegerConstant(value, "the length of an array");
    }
    return Diagnostic.error(value.span(), "the length of an array must be at least 1")
        .help(
            length.getAsLong() == 0
                ? "mini-c does not have arrays of length 0, a GNU extension"
                : null);
  }

  static Diagnostic variableLength(Span span, String where) {
    return Diagnostic.error(span, "the length of an array " + where + " must be a constant")
        .help(
            "even a 'const' variable is not one; use #define or enum, or get the memory from malloc");
  }

  static Diagnostic misplacedStar(Span span) {
    return Diagnostic.error(span, "[*] is only for a parameter of a function without a body");
  }

  static Diagnostic jumpPastArray(Span jump, Name array) {
    return Diagnostic.error(
            jump,
            "a jump cannot pass the declaration of "
                + Text.quote(array.text())
                + ", whose length is a variable")
        .declaredAt(array)
        .help("put braces around that declaration and the statements that use it");
  }

  static Diagnostic badBitField(Span span, CType type) {
    return Diagnostic.error(span, "a bit-field must be an integer, not '" + type + "'");
  }

  static Diagnostic badWidth(Span span, int least, long most) {
    return Diagnostic.error(
        span, "the width of this bit-field must be from " + least + " to " + most);
  }

  static Diagnostic noNamedMember(Span span) {
    return Diagnostic.error(span, "this needs a member with a name");
  }

  static Diagnostic longDouble(Span span) {
    return Diagnostic.error(span, "mini-c does not have values of the type 'long double'")
        .help("use 'double', with %f in printf and %lf in scanf");
  }

  static Diagnostic tooLarge(Span span) {
    return Diagnostic.error(span, "this is too large")
        .help("an object can have at most 2,147,483,647 bytes");
  }

  static Diagnostic containsItself(Name member, StructType struct) {
    return Diagnostic.error(member.span(), "'" + struct + "' cannot contain itself")
        .help("it can contain a pointer: " + struct + " *" + member.text());
  }

  static Diagnostic enumeratorTooLarge(Name name) {
    return Diagnostic.error(
        name.span(), "the value of " + Text.quote(name.text()) + " does not fit in an 'int'");
  }

  // Functions

  static Diagnostic badResult(CType result, Span span) {
    return Diagnostic.error(
            span,
            "a function cannot return "
                + (result instanceof CType.Array ? "an array" : "a function"))
        .help("it can return a pointer to one");
  }

  static Diagnostic nestedFunction(Name name) {
    return Diagnostic.error(name.span(), "mini-c does not have nested functions")
        .help("define " + Text.quote(name.text()) + " outside the other function");
  }

  static Diagnostic parameterWithoutName(Span span) {
    return Diagnostic.error(span, "this parameter has no name");
  }

  // Initialisers

  static Diagnostic cannotBeInitialised(Name name, String what) {
    return Diagnostic.error(
        name.span(),
        Text.quote(name.text()) + " is " + what + ", so it cannot have an initialiser");
  }

  static Diagnostic notConstant(Typed value, Entity object) {
    return Diagnostic.error(value.span(), "this value is not a constant")
        .help(
            (object.hasLinkage() || object.isLiteral
                    ? "a variable outside a function"
                    : "a static variable")
                + " gets its first value before the program starts; assign this one in a statement");
  }

  static Diagnostic arrayWithoutBraces(Typed value, CType array) {
    return Diagnostic.error(
        value.span(),
        "'"
            + array
            + "' needs a list of values in braces"
            + (Types.isCharacterArray(array) ? ", or a string" : ""));
  }

  static Diagnostic variableArrayInitialised(Span span) {
    return Diagnostic.error(span, "an array whose length is a variable cannot be given values here")
        .help("= {} fills it with zeros; or make the length a constant, with #define or enum");
  }

  static Diagnostic noElements(Span span) {
    return Diagnostic.error(span, "this array has no elements")
        .help("write its length between [ and ]");
  }

  static Diagnostic tooManyValues(Span span, CType type) {
    return Diagnostic.error(span, "there are too many values for '" + type + "'");
  }

  static Diagnostic stringTooLong(Expr.StringLiteral string, CType.Array array) {
    return Diagnostic.error(string.span(), "this string does not fit in '" + array + "'")
        .help("with its final zero it needs " + Text.count(string.bytes().length() + 1L, "byte"));
  }

  static Diagnostic badDesignator(Initialiser.Designator designator, CType type) {
    return Diagnostic.error(
        designator.span(),
        "'" + type + "' has no such " + (designator.member() == null ? "element" : "member"));
  }

  static Diagnostic flexibleMemberInitialised(Span span) {
    return Diagnostic.error(span, "mini-c does not have initialisers for a member without a length")
        .help("it is a GNU extension");
  }
}
