package translab.minic.generate;

import java.util.ArrayList;
import java.util.List;
import translab.minic.check.CheckedUnit;
import translab.minic.check.Entity;
import translab.minic.ir.Function;
import translab.minic.ir.Layout;
import translab.minic.ir.Operand;
import translab.minic.ir.Type;
import translab.minic.ir.Unit;
import translab.minic.ir.Value;
import translab.minic.ir.Variable;
import translab.minic.tree.CType;
import translab.minic.tree.Declaration;
import translab.minic.tree.StructType;
import translab.minic.tree.TypeName;
import translab.support.source.Span;

/** Makes the code of a whole file: a function for each definition, and data for static objects. */
public final class CodeGenerator {
  private final CheckedUnit unit;
  private final StaticData data = new StaticData();
  private final Layouts layouts = new Layouts();

  private final boolean hasChecks;

  private CodeGenerator(CheckedUnit unit, boolean hasChecks) {
    this.unit = unit;
    this.hasChecks = hasChecks;
  }

  public static Unit generate(CheckedUnit unit) {
    return new CodeGenerator(unit, false).unit();
  }

  /** Code for the machine. */
  public static Unit withChecks(CheckedUnit unit) {
    return new CodeGenerator(unit, true).unit();
  }

  private Unit unit() {
    List<Function> functions = new ArrayList<>();
    for (Declaration declaration : unit.tree().declarations()) {
      if (declaration instanceof Declaration.FunctionDefinition definition) {
        functions.add(function(definition));
      }
    }
    List<Variable> globals =
        unit.statics().stream().filter(Entity::hasLinkage).map(this::global).toList();
    return new Unit(data.all(), functions, globals, hasChecks);
  }

  private Variable global(Entity object) {
    data.define(object);
    Layout layout = layouts.of(object.type());
    return new Variable(object.name().text(), data.addressOf(object), layout, unit.tree().span());
  }

  private Function function(Declaration.FunctionDefinition definition) {
    Entity function = (Entity) unit.bindings().of(definition.declarator().name());
    Emitter emitter = new Emitter(hasChecks);
    Places places = new Places(emitter, data, layouts, !function.callsSetJump());
    List<Value> parameters = new ArrayList<>();
    for (TypeName written : definition.declarator().parameters()) {
      if (unit.bindings().of(written.declarator().name()) instanceof Entity parameter) {
        parameters.add(receive(parameter, definition.span(), emitter, places));
      }
    }
    new StatementGenerator(unit, emitter, places).function(definition, resultAtEnd(function));
    CType result = ((CType.Function) function.type()).result();
    Layout layout = result.isComplete() ? layouts.of(result) : null; // void is not complete
    return emitter.function(function, parameters, layout, places.variables);
  }

  /** A struct, or a register that is at least an int, arrives straight in its own place. */
  private static Value receive(Entity parameter, Span scope, Emitter emitter, Places places) {
    CType type = parameter.type();
    Place place = places.declare(parameter, scope);
    if (type.unqualified() instanceof StructType) {
      return places.struct(place.operand(), type);
    } else if (place instanceof Place.InRegister && type.size() >= 4) {
      return Value.scalar(place.operand());
    }
    Span span = parameter.name().span();
    Value arrived = places.newReceiver(type);
    place.write(emitter.narrow(arrived.operand(), type, span), emitter, span);
    return arrived;
  }

  /** Reaching the end of main means success. Any other function then has no result. */
  private static Value resultAtEnd(Entity function) {
    boolean isMain = function.name().text().equals("main");
    return isMain ? Value.scalar(new Operand.Constant(Type.I32, 0)) : null;
  }
}
