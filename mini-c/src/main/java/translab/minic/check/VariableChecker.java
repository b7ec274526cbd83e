package translab.minic.check;

import translab.minic.check.Entity.Kind;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.Initialiser;
import translab.minic.tree.Specifiers;
import translab.minic.tree.Specifiers.StorageClass;
import translab.support.source.Name;

/** Decides where a variable lives, and whether a declaration of it is also its definition. */
final class VariableChecker {
  /** The processor reaches objects with offsets of 32 bits. */
  static final long LARGEST_OBJECT = Integer.MAX_VALUE;

  private final Context context;
  private final Linkage linkage;

  VariableChecker(Context context, Linkage linkage) {
    this.context = context;
    this.linkage = linkage;
  }

  /** The initialiser may be null. */
  void declare(Name name, CType declared, Specifiers specifiers, Initialiser initialiser) {
    boolean isVoid = declared.unqualified() == BasicType.VOID;
    CType type = isVoid ? context.wrongType(ContextErrors.incomplete(name, declared)) : declared;
    StorageClass storage = specifiers.storage();
    if ((type.hasVariableSize() && storage == StorageClass.STATIC)
        || (type.isVariablyModified() && storage == StorageClass.EXTERN)) {
      type =
          context.wrongType(
              DeclarationErrors.variableLength(name.span(), "that is static or extern"));
    }
    if (specifiers.isInline()) {
      context.report(DeclarationErrors.inlineVariable(name));
    }
    if (context.isInFunction() && storage != StorageClass.EXTERN) {
      local(name, type, storage, initialiser);
    } else {
      global(linkage.declare(name, type, specifiers), name, storage, initialiser);
    }
  }

  /** The name is in scope in its own initialiser. */
  private void local(Name name, CType type, StorageClass storage, Initialiser initialiser) {
    Kind kind = storage == StorageClass.STATIC ? Kind.STATIC : Kind.AUTOMATIC;
    Entity variable = new Entity(name, type, kind);
    variable.isRegister = storage == StorageClass.REGISTER;
    context.declare(name, variable);
    define(variable, name, initialiser);
    requireSize(variable);
  }

  private void global(Entity variable, Name name, StorageClass storage, Initialiser initialiser) {
    if (storage == StorageClass.AUTO || storage == StorageClass.REGISTER) {
      context.report(DeclarationErrors.misplaced(storage, name, "a variable outside a function"));
    }
    if (context.isInFunction() && initialiser != null) {
      context.report(DeclarationErrors.cannotBeInitialised(name, "'extern' in a block"));
    } else if (storage != StorageClass.EXTERN || initialiser != null) {
      define(variable, name, initialiser);
    }
  }

  /** At file scope, {@code int x;} may come any number of times, and {@code int x = 1;} once. */
  private void define(Entity variable, Name name, Initialiser initialiser) {
    if (variable.isStatic() && !variable.isDefined) {
      context.unit.statics().add(variable);
    }
    if (initialiser != null && variable.initialValues != null) {
      context.report(NameErrors.definedTwice(name, variable.name));
    } else if (initialiser != null || !variable.isDefined) {
      variable.name = name;
    }
    variable.isDefined = true;
    if (initialiser != null) {
      InitialiserChecker.initialise(variable, initialiser, context);
    }
  }

  /** If nothing has given {@code int a[];} a length, it has one element. */
  void completeAtEndOfFile(Entity variable) {
    if (variable.type instanceof CType.Array array && !array.isComplete()) {
      variable.type = new CType.Array(array.element(), 1);
    }
    requireSize(variable);
  }

  void requireSize(Entity variable) {
    if (!variable.type.isComplete()) {
      variable.type = context.wrongType(ContextErrors.incomplete(variable.name, variable.type));
    } else if (variable.type.size() > LARGEST_OBJECT) {
      variable.type = context.wrongType(DeclarationErrors.tooLarge(variable.name.span()));
    }
  }
}
