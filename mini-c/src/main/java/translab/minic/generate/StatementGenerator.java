package translab.minic.generate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.minic.check.CheckedUnit;
import translab.minic.check.Entity;
import translab.minic.check.Symbol;
import translab.minic.check.Typed;
import translab.minic.ir.Builtin;
import translab.minic.ir.Check;
import translab.minic.ir.Instruction;
import translab.minic.ir.Operand;
import translab.minic.ir.Storage;
import translab.minic.ir.Type;
import translab.minic.ir.Value;
import translab.minic.tree.Declaration;
import translab.minic.tree.Declarator;
import translab.minic.tree.Expr;
import translab.minic.tree.Statement;
import translab.minic.tree.TypeName;
import translab.support.source.Name;
import translab.support.source.Span;

/** Makes the code for the statements of one function. */
final class StatementGenerator implements Statement.Visitor<Void> {
  /** The labels of the switch that is being made. */
  private static final class Cases {
    final List<Instruction.Switch.Case> values = new ArrayList<>();
    int otherwise;
  }

  private final CheckedUnit unit;
  private final Emitter emitter;
  private final Places places;
  private final ExpressionGenerator expressions;
  private final Map<String, Integer> namedLabels = new HashMap<>();
  private final Deque<Scopes.Target> breakLabels = new ArrayDeque<>();
  private final Deque<Scopes.Target> continueLabels = new ArrayDeque<>();
  private final Deque<Cases> switches = new ArrayDeque<>();
  private final Scopes scopes;

  /** Where the blocks that are open end. */
  private final Deque<Span> ends = new ArrayDeque<>();

  StatementGenerator(CheckedUnit unit, Emitter emitter, Places places) {
    this.unit = unit;
    this.emitter = emitter;
    this.places = places;
    this.expressions = new ExpressionGenerator(unit, emitter, places);
    this.scopes = new Scopes(emitter);
  }

  /** The result is returned if the end of the body is reached. It may be null. */
  void function(Declaration.FunctionDefinition definition, Value result) {
    for (TypeName parameter : definition.declarator().parameters()) {
      evaluateLengths(parameter.declarator());
    }
    Statement.Block body = definition.body();
    ends.push(body.end());
    body.items().forEach(item -> item.accept(this));
    if (!emitter.endsWithReturn()) {
      emitter.emit(new Instruction.Return(result, body.end()));
    }
    scopes.finishGotos();
  }

  private void evaluateLengths(Declarator declarator) {
    unit.lengthsIn(declarator).forEach(length -> length.accept(expressions));
  }

  private Typed typed(Expr expression) {
    return unit.values().get(expression);
  }

  private void effect(Expr expression) {
    if (expression != null) {
      typed(expression).accept(expressions);
    }
  }

  @Override
  public Void block(Statement.Block block) {
    Scopes.Scope outer = scopes.open();
    ends.push(block.end());
    block.items().forEach(item -> item.accept(this));
    ends.pop();
    scopes.closeUpTo(outer, block.end());
    return null;
  }

  @Override
  public Void declare(Statement.Declare declare) {
    if (declare.declaration() instanceof Declaration.Names names) {
      names.items().forEach(this::declare);
    }
    return null;
  }

  private void declare(Declaration.Item item) {
    Span span = item.declarator().span();
    Symbol symbol = unit.bindings().of(item.declarator().name());
    evaluateLengths(item.declarator());
    if (symbol instanceof Entity variable && !variable.hasLinkage()) {
      Operand place = places.declare(variable, span.through(ends.element())).operand();
      if (variable.type().hasVariableSize()) {
        allocate(variable, (Operand.Register) place, span);
      } else if (!variable.isStatic()) {
        begin(variable, place, span);
        if (item.initialiser() != null) {
          expressions.initialise(variable, span.through(item.initialiser().span()));
        }
      }
    }
  }

  private void begin(Entity variable, Operand place, Span span) {
    if (variable.initialValues().isEmpty()) {
      emitter.check(new Check.Begin(variable.name().text(), place, span));
    }
    if (emitter.hasChecks && ends.size() > 1 && place instanceof Operand.Address address) {
      scopes.atEnd(end -> emitter.check(new Check.End((Storage.Slot) address.base(), end)));
    }
  }

  /**
   * The array has a scope of its own, which a goto leaves if it goes back before the declaration.
   */
  private void allocate(Entity array, Operand.Register address, Span span) {
    Operand size = unit.sizeOf(array.type(), span).accept(expressions);
    emitter.call(address, Builtin.ALLOCATE.function, span, size);
    if (array.initialValues().isPresent()) {
      emitter.call(null, "memset", span, address, new Operand.Constant(Type.I32, 0), size);
    }
    scopes.open();
    scopes.atEnd(end -> emitter.call(null, Builtin.RELEASE.function, end, address, size));
  }

  @Override
  public Void evaluate(Statement.Evaluate evaluate) {
    effect(evaluate.expression());
    return null;
  }

  @Override
  public Void ifStatement(Statement.If choice) {
    Span span = choice.condition().span();
    int ifTrue = emitter.newLabel();
    int ifFalse = emitter.newLabel();
    int end = choice.elsePart() == null ? ifFalse : emitter.newLabel();
    expressions.branch(typed(choice.condition()), ifTrue, ifFalse);
    emitter.label(ifTrue, span);
    choice.thenPart().accept(this);
    if (choice.elsePart() != null) {
      emitter.jump(end, endOf(choice.thenPart()));
      emitter.label(ifFalse, span);
      choice.elsePart().accept(this);
    }
    emitter.label(end, span);
    return null;
  }

  private static Span endOf(Statement statement) {
    return statement instanceof Statement.Block block ? block.end() : statement.span();
  }

  /** The cases are known only after the body, so the instruction is made then. */
  @Override
  public Void switchStatement(Statement.Switch choice) {
    Span span = choice.selector().span();
    Operand selector = typed(choice.selector()).accept(expressions);
    int end = emitter.newLabel();
    int position = emitter.emit(new Instruction.Jump(end, span));
    Cases cases = new Cases();
    cases.otherwise = end;
    switches.push(cases);
    breakLabels.push(scopes.target(end));
    choice.body().accept(this);
    breakLabels.pop();
    switches.pop();
    emitter.backpatch(
        position, new Instruction.Switch(selector, cases.values, cases.otherwise, span));
    emitter.label(end, span);
    return null;
  }

  @Override
  public Void whileStatement(Statement.While loop) {
    return loop(loop.condition(), loop.body(), null);
  }

  @Override
  public Void forStatement(Statement.For loop) {
    Scopes.Scope outer = scopes.open();
    ends.push(loop.span());
    loop.start().accept(this);
    loop(loop.condition(), loop.body(), loop.step());
    ends.pop();
    scopes.closeUpTo(outer, endOf(loop.body()));
    return null;
  }

  private Void loop(Expr condition, Statement body, Expr step) {
    Span span = condition == null ? endOf(body) : condition.span();
    int test = emitter.newLabel();
    int end = emitter.newLabel();
    int next = step == null ? test : emitter.newLabel();
    emitter.label(test, span);
    if (condition != null) {
      int start = emitter.newLabel();
      expressions.branch(typed(condition), start, end);
      emitter.label(start, span);
    }
    loopBody(body, next, end);
    if (step != null) {
      emitter.label(next, step.span());
      effect(step);
    }
    emitter.jump(test, step == null ? endOf(body) : step.span());
    emitter.label(end, span);
    return null;
  }

  @Override
  public Void doStatement(Statement.Do loop) {
    Span span = loop.condition().span();
    int start = emitter.newLabel();
    int test = emitter.newLabel();
    int end = emitter.newLabel();
    emitter.label(start, span);
    loopBody(loop.body(), test, end);
    emitter.label(test, span);
    expressions.branch(typed(loop.condition()), start, end);
    emitter.label(end, span);
    return null;
  }

  private void loopBody(Statement body, int next, int end) {
    continueLabels.push(scopes.target(next));
    breakLabels.push(scopes.target(end));
    body.accept(this);
    breakLabels.pop();
    continueLabels.pop();
  }

  @Override
  public Void labelled(Statement.Labelled labelled) {
    for (Statement.Label label : labelled.labels()) {
      int number = label.name() == null ? emitter.newLabel() : namedLabel(label.name());
      if (label.value() != null) {
        long value = ((Typed.Constant) typed(label.value())).bits();
        switches.element().values.add(new Instruction.Switch.Case(value, number));
      } else if (label.name() == null) {
        switches.element().otherwise = number;
      }
      scopes.label(number);
      emitter.label(number, label.span());
    }
    return labelled.statement().accept(this);
  }

  private int namedLabel(Name name) {
    return namedLabels.computeIfAbsent(name.text(), text -> emitter.newLabel());
  }

  @Override
  public Void gotoStatement(Statement.Goto jump) {
    scopes.goTo(namedLabel(jump.label()), jump.span());
    return null;
  }

  @Override
  public Void breakStatement(Statement.Break jump) {
    scopes.jump(breakLabels.element(), jump.span());
    return null;
  }

  @Override
  public Void continueStatement(Statement.Continue jump) {
    scopes.jump(continueLabels.element(), jump.span());
    return null;
  }

  @Override
  public Void returnStatement(Statement.Return exit) {
    Value value = exit.value() == null ? null : expressions.passed(typed(exit.value()));
    emitter.emit(new Instruction.Return(value, exit.span()));
    return null;
  }
}
