package translab.minic.check;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.Declaration;
import translab.minic.tree.Expr;
import translab.minic.tree.Specifiers.StorageClass;
import translab.minic.tree.Statement;
import translab.support.source.Name;
import translab.support.text.Text;

/** Checks the body of one function. */
final class StatementChecker implements Statement.Visitor<Void> {
  private final Context context;
  private final Checker declarations;
  private final CType result;
  private final Labels labels;
  private int loops;

  StatementChecker(Context context, Checker declarations, CType result) {
    this.context = context;
    this.declarations = declarations;
    this.result = result;
    this.labels = new Labels(context);
  }

  void checkBody(Statement.Block body) {
    checkItems(body);
    labels.matchGotos();
  }

  private void checkItems(Statement.Block block) {
    Statement previous = null;
    for (Statement item : block.items()) {
      Warnings.aboutEmptyBody(previous, item).ifPresent(context::report);
      item.accept(this);
      previous = item;
    }
  }

  private void keep(Expr expression, Typed value) {
    context.unit.values().put(expression, value);
  }

  private void condition(Expr condition) {
    keep(condition, context.expressions.condition(condition));
  }

  private void effect(Expr expression) {
    Typed value = context.expressions.value(expression);
    Warnings.aboutUnusedValue(value).ifPresent(context::report);
    keep(expression, value instanceof Typed.Update update ? update.forEffect() : value);
  }

  private void loopBody(Statement body) {
    loops++;
    body.accept(this);
    loops--;
  }

  @Override
  public Void block(Statement.Block block) {
    List<Name> outerArrays = labels.arrays;
    context.openScope();
    checkItems(block);
    context.closeScope();
    labels.arrays = outerArrays;
    return null;
  }

  @Override
  public Void declare(Statement.Declare declare) {
    declare.declaration().accept(declarations);
    if (declare.declaration() instanceof Declaration.Names names) {
      for (Declaration.Item item : names.items()) {
        Symbol symbol = context.unit.bindings().of(item.declarator().name());
        if (symbol != null && symbol.type().isVariablyModified()) {
          labels.arrays = Stream.concat(labels.arrays.stream(), Stream.of(symbol.name())).toList();
        }
      }
    }
    return null;
  }

  @Override
  public Void evaluate(Statement.Evaluate evaluate) {
    if (evaluate.expression() != null) {
      effect(evaluate.expression());
    }
    return null;
  }

  @Override
  public Void ifStatement(Statement.If choice) {
    condition(choice.condition());
    choice.thenPart().accept(this);
    return choice.elsePart() == null ? null : choice.elsePart().accept(this);
  }

  @Override
  public Void switchStatement(Statement.Switch choice) {
    Typed selector = Conversions.promote(context.expressions.value(choice.selector()));
    if (!selector.type().isInteger()) {
      selector = context.wrong(ContextErrors.badSelector(selector));
    }
    keep(choice.selector(), selector);
    labels.openSwitch(selector.type());
    choice.body().accept(this);
    labels.closeSwitch();
    return null;
  }

  @Override
  public Void whileStatement(Statement.While loop) {
    condition(loop.condition());
    loopBody(loop.body());
    return null;
  }

  @Override
  public Void doStatement(Statement.Do loop) {
    loopBody(loop.body());
    condition(loop.condition());
    return null;
  }

  @Override
  public Void forStatement(Statement.For loop) {
    List<Name> outerArrays = labels.arrays;
    context.openScope();
    if (loop.start() instanceof Statement.Declare start
        && !declaresOnlyLocals(start.declaration())) {
      context.report(DeclarationErrors.badLoopDeclaration(start.span()));
    }
    loop.start().accept(this);
    if (loop.condition() != null) {
      condition(loop.condition());
    }
    if (loop.step() != null) {
      effect(loop.step());
    }
    loopBody(loop.body());
    context.closeScope();
    labels.arrays = outerArrays;
    return null;
  }

  private static boolean declaresOnlyLocals(Declaration declaration) {
    return declaration instanceof Declaration.Names names
        && Set.of(StorageClass.NONE, StorageClass.AUTO, StorageClass.REGISTER)
            .contains(names.specifiers().storage())
        && !names.items().isEmpty()
        && names.items().stream().noneMatch(item -> item.declarator().isFunction());
  }

  @Override
  public Void labelled(Statement.Labelled labelled) {
    labelled.labels().forEach(labels::define);
    return labelled.statement().accept(this);
  }

  @Override
  public Void gotoStatement(Statement.Goto jump) {
    labels.addGoto(jump.label());
    return null;
  }

  @Override
  public Void breakStatement(Statement.Break jump) {
    if (loops == 0 && !labels.isInSwitch()) {
      context.report(ContextErrors.misplaced(jump.span(), "break", "a loop or a switch"));
    }
    return null;
  }

  @Override
  public Void continueStatement(Statement.Continue jump) {
    if (loops == 0) {
      context.report(ContextErrors.misplaced(jump.span(), "continue", "a loop"));
    }
    return null;
  }

  @Override
  public Void returnStatement(Statement.Return exit) {
    if (exit.value() != null) {
      keep(exit.value(), returned(context.expressions.value(exit.value())));
    } else if (result != BasicType.VOID && result != BasicType.ERROR) {
      context.report(ContextErrors.returnWithoutValue(exit.span(), context.function.name, result));
    }
    return null;
  }

  private Typed returned(Typed value) {
    Name function = context.function.name;
    if (result == BasicType.VOID) {
      boolean hasValue = value.type() != BasicType.VOID && !value.isWrong();
      return hasValue
          ? context.wrong(ContextErrors.returnWithValue(value.span(), function))
          : value;
    }
    Supplier<String> receiver = () -> "the result of " + Text.quote(function.text());
    Typed converted = context.conversions.assigned(value, result, receiver);
    Warnings.aboutResult(converted).ifPresent(context::report);
    return converted;
  }
}
