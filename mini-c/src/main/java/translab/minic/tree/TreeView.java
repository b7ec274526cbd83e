package translab.minic.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import translab.support.source.Span;
import translab.support.view.Tree;

/** The tree as {@code -V} shows it, with the type of each expression that has been checked. */
public final class TreeView
    implements Declaration.Visitor<Tree>, Statement.Visitor<Tree>, Expr.Visitor<Tree> {
  private final Map<Expr, CType> types;

  private TreeView(Map<Expr, CType> types) {
    this.types = types;
  }

  /** What came from included files is left out. */
  public static Tree of(TranslationUnit unit, Map<Expr, CType> types) {
    TreeView view = new TreeView(types);
    return view.node(
        "file",
        unit.span(),
        unit.declarations().stream()
            .filter(part -> part.span().source().equals(unit.span().source()))
            .toArray());
  }

  /** Parts that are null are left out. */
  private Tree node(String label, Span span, Object... parts) {
    List<Tree> children = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Declaration declaration) {
        children.add(declaration.accept(this));
      } else if (part instanceof Statement statement) {
        children.add(statement.accept(this));
      } else if (part instanceof Expr expression) {
        children.add(expression.accept(this));
      } else if (part instanceof Initialiser initialiser) {
        children.add(initialiser(initialiser));
      } else if (part != null) {
        children.add((Tree) part);
      }
    }
    return new Tree(label, span, children);
  }

  private Tree typed(String label, Expr expression, Object... parts) {
    CType type = types.getOrDefault(expression, BasicType.ERROR);
    return node(type == BasicType.ERROR ? label : label + " : " + type, expression.span(), parts);
  }

  private static String text(Span span) {
    String text =
        span.source().text().substring(span.start(), Math.min(span.end(), span.start() + 200));
    return text.replaceAll("\\s+", " ");
  }

  private Tree initialiser(Initialiser initialiser) {
    if (initialiser instanceof Initialiser.Single single) {
      return single.value().accept(this);
    }
    return node(
        "{ }",
        initialiser.span(),
        ((Initialiser.Braced) initialiser).elements().stream().map(this::element).toArray());
  }

  private Tree element(Initialiser.Element element) {
    List<Initialiser.Designator> path = element.designators();
    if (path.isEmpty()) {
      return initialiser(element.initialiser());
    }
    Span written = path.get(0).span().through(path.get(path.size() - 1).span());
    return node(
        text(written) + " =", written.through(element.initialiser().span()), element.initialiser());
  }

  private Tree item(Declaration.Item item) {
    Span name = item.declarator().span();
    return node(
        text(name),
        item.initialiser() == null ? name : name.through(item.initialiser().span()),
        item.initialiser());
  }

  private Tree label(Statement.Label label) {
    return node(label.value() == null ? text(label.span()) : "case", label.span(), label.value());
  }

  @Override
  public Tree names(Declaration.Names names) {
    return node(
        "declare " + text(names.specifiers().span()),
        names.span(),
        names.items().stream().map(this::item).toArray());
  }

  @Override
  public Tree functionDefinition(Declaration.FunctionDefinition function) {
    return node(
        "function " + text(function.specifiers().span().through(function.declarator().span())),
        function.span(),
        function.body());
  }

  @Override
  public Tree staticAssertion(Declaration.StaticAssertion assertion) {
    return node("_Static_assert", assertion.span(), assertion.condition(), assertion.message());
  }

  @Override
  public Tree block(Statement.Block block) {
    return node("block", block.span(), block.items().toArray());
  }

  @Override
  public Tree declare(Statement.Declare declare) {
    return declare.declaration().accept(this);
  }

  @Override
  public Tree evaluate(Statement.Evaluate statement) {
    return statement.expression() == null
        ? node(";", statement.span())
        : statement.expression().accept(this);
  }

  @Override
  public Tree ifStatement(Statement.If choice) {
    return node("if", choice.span(), choice.condition(), choice.thenPart(), choice.elsePart());
  }

  @Override
  public Tree switchStatement(Statement.Switch choice) {
    return node("switch", choice.span(), choice.selector(), choice.body());
  }

  @Override
  public Tree whileStatement(Statement.While loop) {
    return node("while", loop.span(), loop.condition(), loop.body());
  }

  @Override
  public Tree doStatement(Statement.Do loop) {
    return node("do", loop.span(), loop.body(), loop.condition());
  }

  @Override
  public Tree forStatement(Statement.For loop) {
    return node("for", loop.span(), loop.start(), loop.condition(), loop.step(), loop.body());
  }

  @Override
  public Tree labelled(Statement.Labelled labelled) {
    return node(
        "labelled",
        labelled.span(),
        Stream.concat(
                labelled.labels().stream().map(this::label),
                Stream.of(labelled.statement().accept(this)))
            .toArray());
  }

  @Override
  public Tree gotoStatement(Statement.Goto jump) {
    return node("goto " + jump.label().text(), jump.span());
  }

  @Override
  public Tree breakStatement(Statement.Break jump) {
    return node("break", jump.span());
  }

  @Override
  public Tree continueStatement(Statement.Continue jump) {
    return node("continue", jump.span());
  }

  @Override
  public Tree returnStatement(Statement.Return exit) {
    return node("return", exit.span(), exit.value());
  }

  @Override
  public Tree integerLiteral(Expr.IntegerLiteral literal) {
    return typed(
        literal.type().isUnsigned() ? Long.toUnsignedString(literal.value()) : "" + literal.value(),
        literal);
  }

  @Override
  public Tree floatingLiteral(Expr.FloatingLiteral literal) {
    return typed(text(literal.span()), literal);
  }

  @Override
  public Tree stringLiteral(Expr.StringLiteral literal) {
    return typed(text(literal.span()), literal);
  }

  @Override
  public Tree identifier(Expr.Identifier identifier) {
    return typed(identifier.name().text(), identifier);
  }

  @Override
  public Tree parenthesised(Expr.Parenthesised parenthesised) {
    return parenthesised.inner().accept(this);
  }

  @Override
  public Tree generic(Expr.Generic generic) {
    Stream<Expr> values = generic.associations().stream().map(Expr.Generic.Association::value);
    return typed(
        "_Generic", generic, Stream.concat(Stream.of(generic.control()), values).toArray());
  }

  @Override
  public Tree subscript(Expr.Subscript subscript) {
    return typed("[ ]", subscript, subscript.array(), subscript.index());
  }

  @Override
  public Tree call(Expr.Call call) {
    return typed(
        "call",
        call,
        Stream.concat(Stream.of(call.function()), call.arguments().stream()).toArray());
  }

  @Override
  public Tree member(Expr.Member member) {
    return typed((member.hasArrow() ? "->" : ".") + member.name().text(), member, member.object());
  }

  @Override
  public Tree increment(Expr.Increment increment) {
    return typed(
        (increment.isPostfix() ? "postfix " : "prefix ") + increment.operator().symbol.repeat(2),
        increment,
        increment.target());
  }

  @Override
  public Tree compoundLiteral(Expr.CompoundLiteral literal) {
    return typed("literal", literal, literal.initialiser());
  }

  @Override
  public Tree unary(Expr.Unary unary) {
    return typed(unary.operator().symbol, unary, unary.operand());
  }

  @Override
  public Tree sizeOf(Expr.SizeOf sizeOf) {
    return typed("sizeof", sizeOf, sizeOf.operand());
  }

  @Override
  public Tree sizeOfType(Expr.SizeOfType sizeOf) {
    return typed(text(sizeOf.span()), sizeOf);
  }

  @Override
  public Tree cast(Expr.Cast cast) {
    return typed("cast", cast, cast.operand());
  }

  @Override
  public Tree binary(Expr.Binary binary) {
    return typed(binary.operator().symbol, binary, binary.left(), binary.right());
  }

  @Override
  public Tree conditional(Expr.Conditional choice) {
    return typed("?:", choice, choice.condition(), choice.ifTrue(), choice.ifFalse());
  }

  @Override
  public Tree assignment(Expr.Assignment assignment) {
    return typed(
        (assignment.operator() == null ? "" : assignment.operator().symbol) + "=",
        assignment,
        assignment.target(),
        assignment.value());
  }
}
