package translab.minic.check;

import java.util.HashSet;
import java.util.Set;
import translab.minic.preprocess.Packing;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.Declaration;
import translab.minic.tree.Expr;
import translab.minic.tree.Specifiers;
import translab.minic.tree.StructType;
import translab.support.source.Name;
import translab.support.symbol.Meaning;
import translab.support.symbol.SymbolTable;

/** Defines structs, unions and enumerations, and finds them again by their tags. */
final class Tags {
  /** An enumeration is an unsigned int, or an int if it has a negative constant. */
  record Tag(Name name, String keyword, CType type) {}

  final SymbolTable<Tag> table;

  private final Context context;
  private final Packing packing;

  /** The types whose '{' has been read. */
  private final Set<StructType> defined = new HashSet<>();

  Tags(Context context, Packing packing) {
    this.context = context;
    this.packing = packing;
    this.table =
        SymbolTable.<Tag>caseSensitive()
            .recordingIn(
                context.job.crossReference(),
                tag ->
                    new Meaning.Fixed(
                        Meaning.Category.TYPE, tag.keyword() + " " + tag.name().text()));
  }

  /** {@code struct s;} and {@code struct s {...}} hide any s of an outer scope. */
  void declareInThisScope(Specifiers.StructSpecifier specifier) {
    if (specifier.tag() != null && table.findLocal(specifier.tag().text()).isEmpty()) {
      StructType type = new StructType(specifier.isUnion(), specifier.tag());
      table.declare(specifier.tag(), new Tag(specifier.tag(), type.keyword(), type));
    }
  }

  CType struct(Specifiers.StructSpecifier specifier) {
    Name name = specifier.tag();
    if (name == null) {
      return define(new StructType(specifier.isUnion(), null), specifier);
    } else if (specifier.members() != null || table.find(name.text()).isEmpty()) {
      declareInThisScope(specifier);
    }
    CType type = resolve(name, specifier.isUnion() ? "union" : "struct");
    if (specifier.members() == null || !(type instanceof StructType struct)) {
      return type;
    }
    return defined.add(struct)
        ? define(struct, specifier)
        : context.wrongType(
            NameErrors.definedTwice(name, table.find(name.text()).orElseThrow().name()));
  }

  private CType resolve(Name name, String keyword) {
    Tag tag = table.find(name.text()).orElse(null);
    if (tag == null) {
      return context.wrongType(
          table.undeclared(name, other -> other.keyword().equals(keyword), null));
    } else if (!tag.name().equals(name)) {
      context.job.crossReference().use(name, tag.name());
    }
    return tag.keyword().equals(keyword)
        ? tag.type()
        : context.wrongType(NameErrors.wrongKindOfTag(name, keyword, tag));
  }

  private StructType define(StructType struct, Specifiers.StructSpecifier specifier) {
    struct.pack(packing.limitAt(specifier.span()));
    int left =
        specifier.members().stream().mapToInt(line -> Math.max(1, line.items().size())).sum();
    for (Declaration.Names line : specifier.members()) {
      CType base = context.types.of(line.specifiers());
      if (line.items().isEmpty() && base.unqualified() instanceof StructType anonymous) {
        anonymous.named().values().forEach(member -> refuseDuplicate(struct, member.name()));
        struct.add(null, base);
        left--;
      }
      for (Declaration.Item item : line.items()) {
        boolean isLast = --left == 0;
        CType type = context.types.of(base, item.declarator());
        if (item.width() == null) {
          addMember(struct, item.declarator().name(), type, isLast);
        } else {
          addBitField(struct, item.declarator().name(), type, item.width());
        }
      }
    }
    if (struct.members().isEmpty()) {
      struct.add(null, context.wrongType(DeclarationErrors.noNamedMember(specifier.span())));
    }
    struct.complete();
    return struct;
  }

  /** The last member of a struct may be an array without a length. */
  private void addMember(StructType struct, Name name, CType declared, boolean isLast) {
    boolean isFlexible =
        declared instanceof CType.Array
            && isLast
            && !struct.isUnion()
            && !struct.members().isEmpty();
    CType type = declared;
    if (!declared.isComplete() && !isFlexible) {
      type =
          context.wrongType(
              declared.unqualified() == struct
                  ? DeclarationErrors.containsItself(name, struct)
                  : ContextErrors.incomplete(name, declared));
    } else if (declared.isVariablyModified()) {
      type =
          context.wrongType(DeclarationErrors.variableLength(name.span(), "in a struct or union"));
    } else if (struct.size() + declared.size() > TypeBuilder.LARGEST_TYPE) {
      type = context.wrongType(DeclarationErrors.tooLarge(name.span()));
    }
    refuseDuplicate(struct, name);
    describe(struct.add(name, type));
  }

  /** The name may be null. */
  private void addBitField(StructType struct, Name name, CType declared, Expr written) {
    CType type =
        declared.unqualified().isInteger()
            ? declared
            : context.wrongType(DeclarationErrors.badBitField(written.span(), declared));
    long width = context.expressions.integerConstant(written, "a width").orElse(1);
    int least = name == null ? 0 : 1;
    long most = type.unqualified() == BasicType.BOOL ? 1 : 8 * type.size();
    if (width < least || width > most) {
      context.report(DeclarationErrors.badWidth(written.span(), least, most));
      width = 1;
    }
    if (name == null) {
      struct.addBitField(null, type, (int) width);
    } else {
      refuseDuplicate(struct, name);
      describe(struct.addBitField(name, type, (int) width));
    }
  }

  private void describe(StructType.Member member) {
    String text = member.type() + ", at offset " + member.offset();
    context
        .job
        .crossReference()
        .declare(member.name(), new Meaning.Fixed(Meaning.Category.FIELD, text), table.level() + 1);
  }

  private void refuseDuplicate(StructType struct, Name name) {
    StructType.Member earlier = struct.named().get(name.text());
    if (earlier != null) {
      context.report(NameErrors.definedTwice(name, earlier.name()));
    }
  }

  CType enumeration(Specifiers.EnumSpecifier specifier) {
    if (specifier.enumerators() == null) {
      return resolve(specifier.tag(), "enum");
    }
    CType type = BasicType.UNSIGNED_INT;
    long next = 0;
    for (Specifiers.Enumerator enumerator : specifier.enumerators()) {
      long value =
          enumerator.value() == null
              ? next
              : context
                  .expressions
                  .integerConstant(enumerator.value(), "the value of an enumerator")
                  .orElse(0);
      if (value != (int) value) {
        context.report(DeclarationErrors.enumeratorTooLarge(enumerator.name()));
      }
      context.declare(enumerator.name(), new Symbol.EnumConstant(enumerator.name(), (int) value));
      type = value < 0 ? BasicType.INT : type;
      next = (int) value + 1L;
    }
    if (specifier.tag() != null) {
      table.duplicate(specifier.tag()).ifPresent(context::report);
      table.declare(specifier.tag(), new Tag(specifier.tag(), "enum", type));
    }
    return type;
  }
}
