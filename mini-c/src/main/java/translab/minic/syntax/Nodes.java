package translab.minic.syntax;

import java.util.List;
import translab.minic.tree.BinaryOperator;
import translab.minic.tree.Declaration;
import translab.minic.tree.Declarator;
import translab.minic.tree.Expr;
import translab.minic.tree.Specifiers;
import translab.minic.tree.Statement;
import translab.minic.tree.TranslationUnit;
import translab.minic.tree.TypeName;
import translab.support.source.Span;
import translab.support.syntax.Token;
import translab.support.tool.Job;

/** Builds the nodes that take more than a constructor. */
final class Nodes {
  private final Job job;

  Nodes(Job job) {
    this.job = job;
  }

  TranslationUnit translationUnit(List<Declaration> declarations) {
    return new TranslationUnit(declarations, job.source().span(0, job.source().text().length()));
  }

  Expr binary(Expr left, Token symbol, Expr right) {
    return new Expr.Binary(
        left, BinaryOperator.of(symbol.image), right, left.span().through(right.span()));
  }

  Expr assignment(Expr target, Token symbol, Expr value, Span span) {
    String operator = symbol.image.substring(0, symbol.image.length() - 1);
    return new Expr.Assignment(
        target, operator.isEmpty() ? null : BinaryOperator.of(operator), value, span);
  }

  Expr increment(Token symbol, Expr target, boolean isPostfix) {
    BinaryOperator operator =
        symbol.image.equals("++") ? BinaryOperator.ADD : BinaryOperator.SUBTRACT;
    return new Expr.Increment(operator, target, isPostfix, target.span().through(symbol.span()));
  }

  Statement labelled(Expr.Identifier name, Statement statement) {
    Statement.Label label = new Statement.Label(name.name(), null, name.span());
    return new Statement.Labelled(List.of(label), statement, name.span().through(statement.span()));
  }

  Declarator.Derivation noParameters() {
    return new Declarator.FunctionReturning(List.of(), false);
  }

  Declaration.Names members(Specifiers specifiers, List<Declaration.Item> items, Span span) {
    refuseStorageClass(specifiers, "a member");
    for (Declaration.Item item : items) {
      if (item.declarator().isFunction()) {
        job.report(SyntaxErrors.functionAsMember(item.declarator()));
      }
    }
    if (items.isEmpty() && !isAnonymousStruct(specifiers)) {
      job.report(SyntaxErrors.memberWithoutName(span));
    }
    return new Declaration.Names(specifiers, items, span);
  }

  private static boolean isAnonymousStruct(Specifiers specifiers) {
    return specifiers.type() instanceof Specifiers.StructSpecifier struct && struct.tag() == null;
  }

  TypeName parameter(Specifiers specifiers, Declarator declarator, Span span) {
    if (specifiers.storage() != Specifiers.StorageClass.REGISTER) {
      refuseStorageClass(specifiers, "a parameter");
    }
    return new TypeName(specifiers, declarator, span);
  }

  TypeName typeName(Specifiers specifiers, Declarator declarator, Span span) {
    refuseStorageClass(specifiers, "a type in parentheses");
    if (declarator.name() != null) {
      job.report(SyntaxErrors.nameInType(declarator.name()));
    }
    return new TypeName(specifiers, declarator, span);
  }

  private void refuseStorageClass(Specifiers specifiers, String what) {
    if (specifiers.storage() != Specifiers.StorageClass.NONE || specifiers.isInline()) {
      job.report(SyntaxErrors.misplacedStorageClass(specifiers, what));
    }
  }
}
