package translab.minic.check;

import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import translab.minic.tree.BasicType;
import translab.minic.tree.BitField;
import translab.minic.tree.CType;
import translab.minic.tree.Expr;
import translab.minic.tree.Initialiser;
import translab.minic.tree.StructType;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.text.Text;

/** Flattens an initialiser into values at offsets, and gives {@code a[]} its length. */
final class InitialiserChecker {
  private final Entity object;
  private final Context context;

  /** By their first bit. */
  private final NavigableMap<Long, Entity.InitialValue> values = new TreeMap<>();

  private InitialiserChecker(Entity object, Context context) {
    this.object = object;
    this.context = context;
  }

  static void initialise(Entity object, Initialiser initialiser, Context context) {
    InitialiserChecker checker = new InitialiserChecker(object, context);
    if (!object.type.isComplete() && !(object.type instanceof CType.Array)) {
      object.type =
          context.wrongType(
              ContextErrors.incomplete(object.name.span(), checker.name(), object.type));
    }
    boolean isEmpty = initialiser instanceof Initialiser.Braced list && list.elements().isEmpty();
    if (object.type.hasVariableSize() && !isEmpty) {
      object.type =
          context.wrongType(DeclarationErrors.variableArrayInitialised(initialiser.span()));
    } else if (!object.type.isComplete() && isEmpty) {
      object.type = context.wrongType(DeclarationErrors.noElements(initialiser.span()));
    }
    long length = checker.fill(object.type, 0, null, initialiser);
    if (object.type instanceof CType.Array array && !array.isComplete()) {
      object.type = length > 0 ? new CType.Array(array.element(), length) : BasicType.ERROR;
    }
    object.initialValues = List.copyOf(checker.values.values());
  }

  /** The result is the number of elements reached, if the type is an array. */
  private long fill(CType type, long offset, BitField bits, Initialiser initialiser) {
    if (initialiser instanceof Initialiser.Braced list) {
      return type == BasicType.ERROR ? 0 : fillFromList(type, offset, bits, list);
    }
    Expr value = ((Initialiser.Single) initialiser).value();
    if (Types.isCharacterArray(type) && string(value) != null) {
      return fillFromString((CType.Array) type, offset, string(value));
    }
    Typed typed = context.expressions.value(value);
    if (type instanceof CType.Array && !typed.isWrong()) {
      context.report(DeclarationErrors.arrayWithoutBraces(typed, type));
    } else {
      put(type, offset, bits, typed);
    }
    return 0;
  }

  private long fillFromList(CType type, long offset, BitField bits, Initialiser.Braced list) {
    List<Initialiser.Element> elements = list.elements();
    if (elements.isEmpty() && Cursor.isAggregate(type)) {
      forget(8 * offset, 8 * (offset + type.size()));
      return 0;
    } else if (elements.isEmpty()) {
      put(type, offset, bits, new Typed.Constant(0, BasicType.INT, list.span()));
      return 0;
    }
    Initialiser.Element first = elements.get(0);
    boolean isString =
        Types.isCharacterArray(type)
            && first.initialiser() instanceof Initialiser.Single single
            && string(single.value()) != null;
    if (isString || !Cursor.isAggregate(type)) {
      if (elements.size() > 1 || !first.designators().isEmpty()) {
        context.report(
            DeclarationErrors.tooManyValues(
                elements.get(Math.min(1, elements.size() - 1)).initialiser().span(), type));
        return 0;
      }
      return fill(type, offset, bits, first.initialiser());
    }
    forget(8 * offset, 8 * (offset + type.size()));
    Cursor cursor = new Cursor(type, offset);
    for (Initialiser.Element element : elements) {
      if (!moveTo(element, cursor) || !fillPart(cursor, element.initialiser())) {
        return 0;
      }
      cursor.advance();
    }
    return cursor.length();
  }

  /** The result is false after an error. */
  private boolean moveTo(Initialiser.Element element, Cursor cursor) {
    for (int i = 0; i < element.designators().size(); i++) {
      Initialiser.Designator designator = element.designators().get(i);
      if (i == 0) {
        cursor.returnToOutermost();
      } else if (Cursor.isAggregate(cursor.type())) {
        cursor.enter();
      } else {
        return refuse(DeclarationErrors.badDesignator(designator, cursor.type()));
      }
      if (!select(designator, cursor)) {
        return false;
      }
    }
    return !cursor.isAtEnd()
        || refuse(
            DeclarationErrors.tooManyValues(element.initialiser().span(), cursor.container()));
  }

  private boolean select(Initialiser.Designator designator, Cursor cursor) {
    Name name = designator.member();
    if (name != null && cursor.container() instanceof StructType struct) {
      boolean exists = context.resolve(name, struct).isPresent();
      if (exists) {
        cursor.select(name.text());
      }
      return exists;
    } else if (name == null && cursor.container() instanceof CType.Array) {
      OptionalLong index =
          context.expressions.integerConstant(designator.index(), "an index in an initialiser");
      return index.isPresent()
          && (cursor.select(index.getAsLong())
              || refuse(DeclarationErrors.badDesignator(designator, cursor.container())));
    }
    return refuse(DeclarationErrors.badDesignator(designator, cursor.container()));
  }

  /** A value without braces goes down to the first part that can take it. */
  private boolean fillPart(Cursor cursor, Initialiser initialiser) {
    if (!cursor.type().isComplete()) {
      return refuse(DeclarationErrors.flexibleMemberInitialised(initialiser.span()));
    } else if (initialiser instanceof Initialiser.Single single && string(single.value()) == null) {
      Typed value = context.expressions.value(single.value());
      while (Cursor.isAggregate(cursor.type())
          && cursor.type().unqualified() != value.type()
          && !value.isWrong()) {
        cursor.enter();
      }
      put(cursor.type(), cursor.offset(), cursor.bits(), value);
    } else {
      while (initialiser instanceof Initialiser.Single
          && Cursor.isAggregate(cursor.type())
          && !Types.isCharacterArray(cursor.type())) {
        cursor.enter();
      }
      fill(cursor.type(), cursor.offset(), cursor.bits(), initialiser);
    }
    return true;
  }

  private static Expr.StringLiteral string(Expr value) {
    if (value instanceof Expr.Parenthesised parenthesised) {
      return string(parenthesised.inner());
    }
    return value instanceof Expr.StringLiteral literal ? literal : null;
  }

  /** The final zero is left out if there is no room for it. */
  private long fillFromString(CType.Array array, long offset, Expr.StringLiteral string) {
    String bytes = string.bytes();
    if (array.isComplete() && bytes.length() > array.length()) {
      context.report(DeclarationErrors.stringTooLong(string, array));
      return 0;
    }
    forget(8 * offset, 8 * (offset + array.size()));
    for (int i = 0; i < bytes.length(); i++) {
      Typed character = new Typed.Constant((byte) bytes.charAt(i), BasicType.CHAR, string.span());
      values.put(8 * (offset + i), new Entity.InitialValue(offset + i, null, character));
    }
    return bytes.length() + 1L;
  }

  private void put(CType type, long offset, BitField bits, Typed value) {
    Typed converted =
        context.conversions.assigned(
            value, type, () -> type == object.type ? name() : "this part of " + name());
    if (object.isStatic() && !converted.isWrong() && Constants.evaluate(converted) == null) {
      context.report(DeclarationErrors.notConstant(converted, object));
    }
    context.overflows.checkFits(converted, bits);
    Entity.InitialValue part = new Entity.InitialValue(offset, bits, converted);
    forget(part.firstBit(), part.endBit());
    values.put(part.firstBit(), part);
  }

  /** With designators, a later value can take the place of earlier ones. */
  private void forget(long firstBit, long endBit) {
    Long start = values.lowerKey(endBit);
    while (start != null && values.get(start).endBit() > firstBit) {
      values.remove(start);
      start = values.floorKey(start);
    }
  }

  private boolean refuse(Diagnostic error) {
    context.report(error);
    return false;
  }

  private String name() {
    return object.isLiteral ? "the literal" : Text.quote(object.name.text());
  }
}
