package translab.minic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.Declarator;
import translab.minic.tree.Expr;
import translab.minic.tree.Specifiers;
import translab.minic.tree.TypeName;
import translab.support.source.Name;
import translab.support.source.Span;

/** Works out the type that specifiers and a declarator describe. */
final class TypeBuilder {
  /** No sum of sizes within this limit overflows a long. */
  static final long LARGEST_TYPE = 1L << 61;

  private final Context context;

  /** How many lists of parameters are open. */
  private int prototypes;

  TypeBuilder(Context context) {
    this.context = context;
  }

  CType of(TypeName name) {
    return of(of(name.specifiers()), name.declarator());
  }

  CType of(Specifiers specifiers) {
    CType type;
    if (specifiers.type() instanceof Specifiers.TypedefName typedef) {
      type = context.resolve(typedef.name()).map(Symbol::type).orElse(BasicType.ERROR);
    } else if (specifiers.type() instanceof Specifiers.StructSpecifier struct) {
      type = context.tags.struct(struct);
    } else if (specifiers.type() instanceof Specifiers.EnumSpecifier enumeration) {
      type = context.tags.enumeration(enumeration);
    } else {
      type = (BasicType) specifiers.type();
    }
    return type.with(specifiers.qualifiers());
  }

  /** Starts from the base, and so from the last thing that the declarator says. */
  CType of(CType base, Declarator declarator) {
    CType type = base;
    for (int i = declarator.derivations().size() - 1; i >= 0; i--) {
      Declarator.Derivation derivation = declarator.derivations().get(i);
      if (derivation instanceof Declarator.FunctionReturning function) {
        type = function(type, function, declarator.span());
      } else if (derivation instanceof Declarator.ArrayOf array) {
        type = array(type, array, declarator.span());
      } else if (type != BasicType.ERROR) {
        type = new CType.Pointer(type).with(((Declarator.PointerTo) derivation).qualifiers());
      }
    }
    return type;
  }

  private CType array(CType element, Declarator.ArrayOf array, Span span) {
    Expr written = array.length();
    if (element == BasicType.ERROR) {
      return element;
    } else if (!element.isComplete()) {
      return context.wrongType(DeclarationErrors.badElement(element, span));
    } else if (array.hasStar()) {
      return prototypes > 0
          ? new CType.Array(element, CType.Array.VARIABLE_LENGTH)
          : context.wrongType(DeclarationErrors.misplacedStar(span));
    } else if (written == null) {
      return new CType.Array(element, CType.Array.UNKNOWN_LENGTH);
    }
    Typed value = context.expressions.value(written);
    OptionalLong length = Constants.integer(value);
    if (value.isWrong()) {
      return BasicType.ERROR;
    } else if (length.isEmpty() && value.type().isInteger()) {
      return variableArray(element, written, value);
    } else if (length.orElse(0) <= 0) {
      return context.wrongType(DeclarationErrors.badLength(value, length));
    } else if (length.getAsLong() > LARGEST_TYPE / Math.max(1, element.size())) {
      return context.wrongType(DeclarationErrors.tooLarge(span));
    }
    return new CType.Array(element, length.getAsLong());
  }

  /** The length is worked out once, and kept in a variable that the program cannot name. */
  private CType variableArray(CType element, Expr written, Typed length) {
    Span span = written.span();
    if (!context.isInFunction() && prototypes == 0) {
      return context.wrongType(DeclarationErrors.variableLength(span, "outside a function"));
    }
    Entity hidden = new Entity(new Name("length", span), BasicType.LONG, Entity.Kind.AUTOMATIC);
    Typed place = new Typed.Named(hidden, BasicType.LONG, span);
    Typed value = Conversions.convert(length, BasicType.LONG);
    context.unit.values().put(written, new Typed.Assign(place, value, BasicType.LONG, span));
    return new CType.Array(element, CType.Array.VARIABLE_LENGTH, written);
  }

  private CType function(CType result, Declarator.FunctionReturning function, Span span) {
    List<CType> parameters = new ArrayList<>();
    context.openScope();
    prototypes++;
    for (TypeName parameter : function.parameters()) {
      CType type = of(parameter);
      boolean meansNone =
          type == BasicType.VOID
              && function.parameters().size() == 1
              && parameter.declarator().name() == null
              && !function.isVariadic();
      if (!meansNone) {
        parameters.add(declareParameter(parameter, adjusted(type, parameter.span())).unqualified());
      }
    }
    prototypes--;
    context.closeScope();
    boolean isReturnable = !(result instanceof CType.Array || result instanceof CType.Function);
    return new CType.Function(
        isReturnable
            ? result.unqualified()
            : context.wrongType(DeclarationErrors.badResult(result, span)),
        parameters,
        function.isVariadic(),
        !function.parameters().isEmpty());
  }

  /** A parameter that is written as an array or a function is really a pointer. */
  private CType adjusted(CType type, Span span) {
    if (type.unqualified() == BasicType.VOID) {
      return context.wrongType(ContextErrors.incomplete(span, "a parameter", type));
    } else if (type instanceof CType.Array array) {
      return new CType.Pointer(array.element());
    }
    return type instanceof CType.Function ? new CType.Pointer(type) : type;
  }

  private CType declareParameter(TypeName parameter, CType type) {
    Name name = parameter.declarator().name();
    if (name != null) {
      Entity entity = new Entity(name, type, Entity.Kind.PARAMETER);
      entity.isRegister = parameter.specifiers().storage() == Specifiers.StorageClass.REGISTER;
      context.symbols.duplicate(name).ifPresent(context::report);
      context.symbols.declare(name, entity);
      context.unit.bindings().bind(name, entity);
    }
    return type;
  }
}
