package translab.minic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import translab.minic.tree.BasicType;
import translab.minic.tree.BinaryOperator;
import translab.minic.tree.CType;
import translab.minic.tree.Expr;
import translab.minic.tree.TypeName;
import translab.minic.tree.UnaryOperator;
import translab.support.source.Span;

/** Turns an expression into its {@link Typed} form, from the leaves upwards. */
final class ExpressionChecker implements Expr.Visitor<Typed> {
  private final Context context;
  private final OperatorChecker operators;
  private final PlaceChecker places;
  private final AssignmentChecker assignments;

  ExpressionChecker(Context context) {
    this.context = context;
    this.operators = new OperatorChecker(context);
    this.places = new PlaceChecker(context, operators);
    this.assignments = new AssignmentChecker(context, operators);
  }

  /** The result may be a place. */
  Typed check(Expr expression) {
    Typed typed = expression.accept(this);
    context.unit.types().put(expression, typed.type());
    return typed.isWrong() ? Typed.wrong(expression.span()) : typed;
  }

  Typed value(Expr expression) {
    return context.conversions.valueOf(check(expression));
  }

  Typed condition(Expr expression) {
    Typed value = value(expression);
    Warnings.aboutCondition(expression).ifPresent(context::report);
    return value.type().isScalar() ? value : context.wrong(ContextErrors.badCondition(value));
  }

  /** The value of an integer constant expression. Anything else is reported. */
  OptionalLong integerConstant(Expr expression, String what) {
    Typed value = value(expression);
    OptionalLong constant = value.isWrong() ? OptionalLong.empty() : Constants.integer(value);
    if (constant.isEmpty() && !value.isWrong()) {
      context.report(ContextErrors.notAnIntegerConstant(value, what));
    }
    return constant;
  }

  @Override
  public Typed integerLiteral(Expr.IntegerLiteral literal) {
    return new Typed.Constant(
        Scalars.typeOf(literal.type()).wrap(literal.value()), literal.type(), literal.span());
  }

  @Override
  public Typed floatingLiteral(Expr.FloatingLiteral literal) {
    if (literal.type() == BasicType.LONG_DOUBLE) {
      return context.wrong(DeclarationErrors.longDouble(literal.span()));
    }
    return new Typed.Constant(
        Scalars.typeOf(literal.type()).wrap(literal.bits()), literal.type(), literal.span());
  }

  @Override
  public Typed stringLiteral(Expr.StringLiteral literal) {
    return places.string(literal);
  }

  @Override
  public Typed compoundLiteral(Expr.CompoundLiteral literal) {
    return places.compoundLiteral(literal);
  }

  @Override
  public Typed identifier(Expr.Identifier identifier) {
    Span span = identifier.span();
    if (identifier.name().text().equals("__func__") && context.isInFunction()) {
      return stringLiteral(new Expr.StringLiteral(context.function.name.text(), span));
    }
    Symbol symbol = context.resolve(identifier.name()).orElse(null);
    if (symbol instanceof Entity entity) {
      return new Typed.Named(entity, entity.type, span);
    } else if (symbol instanceof Symbol.EnumConstant constant) {
      return new Typed.Constant(constant.value(), BasicType.INT, span);
    }
    return symbol == null
        ? Typed.wrong(span)
        : context.wrong(NameErrors.typeAsValue(identifier.name()));
  }

  @Override
  public Typed parenthesised(Expr.Parenthesised parenthesised) {
    return check(parenthesised.inner());
  }

  /** Only the choice that is taken is checked, so the others may name what mini-c lacks. */
  @Override
  public Typed generic(Expr.Generic generic) {
    Typed control = value(generic.control());
    List<Expr> matching = new ArrayList<>();
    List<Expr> defaults = new ArrayList<>();
    for (Expr.Generic.Association association : generic.associations()) {
      if (association.type() == null) {
        defaults.add(association.value());
      } else if (Types.areCompatible(context.types.of(association.type()), control.type())) {
        matching.add(association.value());
      }
    }
    List<Expr> chosen = matching.isEmpty() ? defaults : matching;
    if (control.isWrong()) {
      return control;
    }
    return chosen.size() == 1
        ? check(chosen.get(0))
        : context.wrong(ContextErrors.noSingleAssociation(control, chosen.size()));
  }

  @Override
  public Typed call(Expr.Call call) {
    Typed callee = value(call.function());
    List<Typed> arguments = new ArrayList<>();
    call.arguments().forEach(argument -> arguments.add(value(argument)));
    return new CallChecker(context).call(callee, arguments, call.span());
  }

  @Override
  public Typed subscript(Expr.Subscript subscript) {
    return places.element(value(subscript.array()), value(subscript.index()), subscript.span());
  }

  @Override
  public Typed member(Expr.Member member) {
    return member.hasArrow()
        ? places.memberThrough(value(member.object()), member)
        : places.member(check(member.object()), member);
  }

  @Override
  public Typed increment(Expr.Increment increment) {
    return assignments.increment(check(increment.target()), increment);
  }

  @Override
  public Typed unary(Expr.Unary unary) {
    return unary.operator() == UnaryOperator.ADDRESS
        ? places.address(check(unary.operand()), unary.span())
        : operators.unary(unary.operator(), value(unary.operand()), unary.span());
  }

  @Override
  public Typed sizeOf(Expr.SizeOf sizeOf) {
    Typed operand = check(sizeOf.operand());
    return operand.isBitField()
        ? context.wrong(ContextErrors.bitField(operand, "size in bytes"))
        : measure(operand.type(), false, sizeOf.span());
  }

  @Override
  public Typed sizeOfType(Expr.SizeOfType sizeOf) {
    CType type = context.types.of(sizeOf.type());
    Typed measure = measure(type, sizeOf.isAlignment(), sizeOf.span());
    return measure instanceof Typed.Constant ? measure : afterLengths(sizeOf.type(), measure);
  }

  private Typed measure(CType type, boolean isAlignment, Span span) {
    if (!type.isComplete()) {
      return context.wrong(ContextErrors.incomplete(span, "the operand", type));
    }
    return type.hasVariableSize() && !isAlignment
        ? Conversions.convert(context.unit.sizeOf(type, span), Types.SIZE)
        : new Typed.Constant(isAlignment ? type.alignment() : type.size(), Types.SIZE, span);
  }

  /** The variable lengths in the name of a type are evaluated first. */
  private Typed afterLengths(TypeName name, Typed value) {
    Typed result = value;
    for (Typed length : context.unit.lengthsIn(name.declarator())) {
      result = new Typed.Sequence(length, result, value.type(), value.span());
    }
    return result;
  }

  @Override
  public Typed cast(Expr.Cast cast) {
    CType to = context.types.of(cast.type()).unqualified();
    Typed operand = value(cast.operand());
    CType from = operand.type();
    if (operand.isWrong() || to == BasicType.ERROR) {
      return Typed.wrong(cast.span());
    } else if (to == BasicType.LONG_DOUBLE) {
      return context.wrong(DeclarationErrors.longDouble(cast.span()));
    }
    boolean mixesPointerAndReal =
        (from instanceof CType.Pointer && to.isFloating())
            || (to instanceof CType.Pointer && from.isFloating());
    return to == BasicType.VOID || (from.isScalar() && to.isScalar() && !mixesPointerAndReal)
        ? afterLengths(cast.type(), new Typed.Convert(operand, to, cast.span()))
        : context.wrong(ContextErrors.badCast(from, to, cast.span()));
  }

  @Override
  public Typed binary(Expr.Binary binary) {
    Typed left = value(binary.left());
    if (left.isWrong()
        && binary.left() instanceof Expr.Identifier
        && binary.operator() == BinaryOperator.MULTIPLY) {
      context.allowUndeclared(binary.right());
    }
    Typed result = operators.binary(left, binary.operator(), value(binary.right()), binary.span());
    if (!result.isWrong()) {
      Warnings.aboutOperands(binary).ifPresent(context::report);
    }
    return result;
  }

  @Override
  public Typed conditional(Expr.Conditional choice) {
    return operators.conditional(
        condition(choice.condition()),
        value(choice.ifTrue()),
        value(choice.ifFalse()),
        choice.span());
  }

  @Override
  public Typed assignment(Expr.Assignment assignment) {
    Typed place = check(assignment.target());
    Typed value = value(assignment.value());
    return assignment.operator() == null
        ? assignments.assign(place, value, assignment.span())
        : assignments.update(place, assignment.operator(), value, false, assignment.span());
  }
}
