package translab.minic.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.Statement;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.symbol.Meaning;

/** The labels of one function: those for goto, and the cases of the switches that are open. */
final class Labels {
  /** A switch, with the cases that it has so far. Its default is kept under the empty value. */
  private record Switch(CType type, Map<OptionalLong, Span> cases, List<Name> arrays) {}

  /** A label, or the goto that names one. */
  private record Point(Name label, List<Name> arrays) {}

  private static final Meaning LABEL = new Meaning.Fixed(Meaning.Category.LABEL, "a label");

  private final Context context;
  private final Map<String, Point> named = new LinkedHashMap<>();
  private final List<Point> gotos = new ArrayList<>();
  private final Deque<Switch> switches = new ArrayDeque<>();

  /** The names in scope whose types have a variable length. No jump may skip their declarations. */
  List<Name> arrays = List.of();

  Labels(Context context) {
    this.context = context;
  }

  void openSwitch(CType type) {
    switches.push(new Switch(type, new HashMap<>(), arrays));
  }

  void closeSwitch() {
    switches.pop();
  }

  boolean isInSwitch() {
    return !switches.isEmpty();
  }

  void define(Statement.Label label) {
    if (label.name() != null) {
      defineNamed(label.name());
    } else if (!isInSwitch()) {
      String keyword = label.value() == null ? "default" : "case";
      context.report(ContextErrors.misplaced(label.span(), keyword, "a switch"));
    } else if (label.value() == null) {
      addCase(label, OptionalLong.empty());
    } else if (switches.element().type() != BasicType.ERROR) {
      context
          .expressions
          .integerConstant(label.value(), "a case")
          .ifPresent(value -> defineCase(label, value));
    }
  }

  private void defineNamed(Name name) {
    Point earlier = named.put(name.text(), new Point(name, arrays));
    if (earlier != null) {
      context.report(NameErrors.definedTwice(name, earlier.label()));
    } else if (isInSwitch()) {
      Warnings.aboutLabelInSwitch(name).ifPresent(context::report);
    }
    context.job.crossReference().declare(name, LABEL, 1);
  }

  /** The value is converted to the type of the selector before it is compared with the others. */
  private void defineCase(Statement.Label label, long value) {
    CType type = switches.element().type();
    long bits = Scalars.typeOf(type).wrap(value);
    context.unit.values().put(label.value(), new Typed.Constant(bits, type, label.span()));
    addCase(label, OptionalLong.of(bits));
  }

  private void addCase(Statement.Label label, OptionalLong bits) {
    checkJump(label.span(), switches.element().arrays(), arrays);
    Span earlier = switches.element().cases().put(bits, label.span());
    if (earlier != null) {
      context.report(ContextErrors.duplicateCase(label, earlier));
    }
  }

  void addGoto(Name target) {
    gotos.add(new Point(target, arrays));
  }

  /** A goto may come before its label, so this is done at the end of the function. */
  void matchGotos() {
    for (Point jump : gotos) {
      Name target = jump.label();
      Point label = named.get(target.text());
      if (label != null) {
        context.job.crossReference().use(target, label.label());
        checkJump(target.span(), jump.arrays(), label.arrays());
      } else {
        context.report(NameErrors.noSuchLabel(target, named.keySet()));
      }
    }
  }

  private void checkJump(Span span, List<Name> before, List<Name> after) {
    after.stream()
        .filter(array -> !before.contains(array))
        .findFirst()
        .ifPresent(array -> context.report(DeclarationErrors.jumpPastArray(span, array)));
  }
}
