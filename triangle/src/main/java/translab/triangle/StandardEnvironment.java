package translab.triangle;

import static translab.triangle.Kind.CONSTANT;
import static translab.triangle.Kind.FUNCTION;
import static translab.triangle.Kind.PROCEDURE;
import static translab.triangle.Kind.TYPE;
import static translab.triangle.Kind.VARIABLE;
import static translab.triangle.Type.BOOLEAN;
import static translab.triangle.Type.CHAR;
import static translab.triangle.Type.INTEGER;

import java.util.List;
import translab.support.source.Name;

/** The names that every program starts with. None is reserved. See also {@link Operator}. */
final class StandardEnvironment {
  private StandardEnvironment() {}

  static List<Symbol> symbols() {
    return List.of(
        symbol("Boolean", TYPE, BOOLEAN, null),
        symbol("Integer", TYPE, INTEGER, null),
        symbol("Char", TYPE, CHAR, null),
        symbol("false", CONSTANT, BOOLEAN, new Entity.KnownValue(0)),
        symbol("true", CONSTANT, BOOLEAN, new Entity.KnownValue(1)),
        symbol("maxint", CONSTANT, INTEGER, new Entity.KnownValue(TamMachine.MAXINT)),
        symbol("chr", FUNCTION, CHAR, Entity.Conversion.CHR, formal(CONSTANT, INTEGER)),
        symbol("ord", FUNCTION, INTEGER, Entity.Conversion.ORD, formal(CONSTANT, CHAR)),
        primitive(Primitive.EOL, BOOLEAN),
        primitive(Primitive.EOF, BOOLEAN),
        primitive(Primitive.GET, Type.NOTHING, formal(VARIABLE, CHAR)),
        primitive(Primitive.PUT, Type.NOTHING, formal(CONSTANT, CHAR)),
        primitive(Primitive.GETINT, Type.NOTHING, formal(VARIABLE, INTEGER)),
        primitive(Primitive.PUTINT, Type.NOTHING, formal(CONSTANT, INTEGER)),
        primitive(Primitive.GETEOL, Type.NOTHING),
        primitive(Primitive.PUTEOL, Type.NOTHING));
  }

  private static Symbol primitive(Primitive primitive, Type result, Symbol... formals) {
    Kind kind = result == Type.NOTHING ? PROCEDURE : FUNCTION;
    return symbol(
        primitive.spelling(), kind, result, new Entity.PrimitiveRoutine(primitive), formals);
  }

  private static Symbol formal(Kind kind, Type type) {
    return symbol("", kind, type, null);
  }

  private static Symbol symbol(
      String name, Kind kind, Type type, Entity entity, Symbol... formals) {
    Symbol symbol = new Symbol(new Name(name, null), kind, type);
    symbol.formals.addAll(List.of(formals));
    symbol.entity = entity;
    return symbol;
  }
}
