package translab.minic.check;

import java.util.Optional;
import translab.minic.preprocess.Packing;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.Declaration;
import translab.minic.tree.Specifiers;
import translab.minic.tree.Specifiers.StorageClass;
import translab.minic.tree.StructType;
import translab.minic.tree.TranslationUnit;
import translab.minic.tree.TreeView;
import translab.minic.tree.TypeName;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.tool.Job;

/** Checks the declarations of a program in order, and through them everything else. */
public final class Checker implements Declaration.Visitor<Void> {
  private final Context context;
  private final Linkage linkage;
  private final VariableChecker variables;

  private Checker(Context context) {
    this.context = context;
    this.linkage = new Linkage(context);
    this.variables = new VariableChecker(context, linkage);
  }

  public static CheckedUnit check(TranslationUnit tree, Packing packing, Job job) {
    Context context = new Context(tree, packing, job);
    job.keepSyntaxTree(() -> TreeView.of(tree, context.unit.types()));
    Checker checker = new Checker(context);
    tree.declarations().forEach(declaration -> declaration.accept(checker));
    context.unit.statics().forEach(checker.variables::completeAtEndOfFile);
    return context.unit;
  }

  @Override
  public Void names(Declaration.Names names) {
    Specifiers specifiers = names.specifiers();
    if (names.items().isEmpty() && specifiers.type() instanceof Specifiers.StructSpecifier struct) {
      context.tags.declareInThisScope(struct);
    } else if (names.items().isEmpty()
        && !(specifiers.type() instanceof Specifiers.EnumSpecifier)) {
      context.report(DeclarationErrors.declaresNothing(names.span()));
    }
    CType base = context.types.of(specifiers);
    names
        .items()
        .forEach(item -> declare(item, context.types.of(base, item.declarator()), specifiers));
    return null;
  }

  private void declare(Declaration.Item item, CType type, Specifiers specifiers) {
    Name name = item.declarator().name();
    boolean isTypedef = specifiers.storage() == StorageClass.TYPEDEF;
    if (isTypedef) {
      typedef(name, type);
    } else if (type instanceof CType.Function) {
      function(name, type, specifiers);
    } else {
      variables.declare(name, type, specifiers, item.initialiser());
      return;
    }
    if (item.initialiser() != null) {
      context.report(
          DeclarationErrors.cannotBeInitialised(name, isTypedef ? "a type" : "a function"));
    }
  }

  /** A typedef may be repeated with the same type. */
  private void typedef(Name name, CType type) {
    if (type.unqualified() instanceof StructType struct) {
      struct.nameIfUntagged(name.text());
    }
    boolean isRepeated =
        context.inThisScope(name) instanceof Symbol.Typedef earlier
            && Types.areCompatible(earlier.type(), type)
            && earlier.type().isComplete() == type.isComplete();
    if (!isRepeated) {
      context.declare(name, new Symbol.Typedef(name, type));
    }
  }

  private Entity function(Name name, CType type, Specifiers specifiers) {
    StorageClass storage = specifiers.storage();
    if (storage == StorageClass.STATIC && context.isInFunction()) {
      context.report(DeclarationErrors.misplaced(storage, name, "a function in a block"));
    } else if (storage != StorageClass.NONE
        && storage != StorageClass.EXTERN
        && storage != StorageClass.STATIC) {
      context.report(DeclarationErrors.misplaced(storage, name, "a function"));
    }
    if (specifiers.isNoReturn()) {
      context.unit.noReturn().add(name.text());
    }
    return linkage.declare(name, type, specifiers);
  }

  @Override
  public Void functionDefinition(Declaration.FunctionDefinition definition) {
    Name name = definition.declarator().name();
    CType base = context.types.of(definition.specifiers());
    CType.Function type = (CType.Function) context.types.of(base, definition.declarator());
    Entity function = function(name, type, definition.specifiers());
    obstacleToDefining(name, type, function).ifPresent(context::report);
    function.name = name;
    function.isDefined = true;
    body(definition, function, type);
    return null;
  }

  private Optional<Diagnostic> obstacleToDefining(Name name, CType.Function type, Entity function) {
    if (context.isInFunction()) {
      return Optional.of(DeclarationErrors.nestedFunction(name));
    } else if (function.isDefined) {
      return Optional.of(NameErrors.definedTwice(name, function.name));
    } else if (function.type instanceof CType.Function declared
        && declared.parameters().size() != type.parameters().size()) {
      return Optional.of(
          DeclarationErrors.conflictingTypes(name, type, function)); // here () means none
    } else if (!type.result().isComplete() && type.result() != BasicType.VOID) {
      return Optional.of(ContextErrors.incomplete(name.span(), "the result", type.result()));
    } else if (type.result() == BasicType.LONG_DOUBLE
        || type.parameters().contains(BasicType.LONG_DOUBLE)) {
      return Optional.of(DeclarationErrors.longDouble(name.span()));
    }
    return Optional.empty();
  }

  /** The parameters and the outermost block share one scope. */
  private void body(
      Declaration.FunctionDefinition definition, Entity function, CType.Function type) {
    Entity enclosing = context.function;
    context.function = function;
    context.openScope();
    for (TypeName parameter :
        definition.declarator().parameters().subList(0, type.parameters().size())) {
      Name name = parameter.declarator().name();
      if (name == null) {
        context.report(DeclarationErrors.parameterWithoutName(parameter.span()));
      } else if (context.unit.bindings().of(name) instanceof Entity entity) {
        if (parameter.declarator().hasStar()) {
          context.report(DeclarationErrors.misplacedStar(parameter.span()));
        }
        context.symbols.declare(name, entity);
        context.unit.bindings().declare(name, entity);
        variables.requireSize(entity);
      }
    }
    new StatementChecker(context, this, type.result()).checkBody(definition.body());
    context.closeScope();
    context.function = enclosing;
  }

  @Override
  public Void staticAssertion(Declaration.StaticAssertion assertion) {
    if (context.expressions.integerConstant(assertion.condition(), "a static assertion").orElse(1)
        == 0) {
      context.report(DeclarationErrors.failedAssertion(assertion));
    }
    return null;
  }
}
