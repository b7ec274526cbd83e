package translab.minic.check;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.support.diagnostic.Diagnostic;
import translab.support.text.Text;
import translab.support.tool.Job;

/** Warns when the arguments of printf or scanf do not suit the format. */
final class Formats {
  private static final Set<String> FUNCTIONS =
      Set.of("printf", "fprintf", "sprintf", "snprintf", "scanf", "fscanf", "sscanf");

  private final Typed.Call call;
  private final Job job;
  private final boolean reads;
  private final Iterator<Typed> arguments;

  private Formats(Typed.Call call, boolean reads, Job job) {
    this.call = call;
    this.reads = reads;
    this.job = job;
    this.arguments = call.arguments().listIterator(call.function().parameters().size());
  }

  static void check(Typed.Call call, Job job) {
    Entity function = call.function().isVariadic() ? ContextErrors.entity(call.pointer()) : null;
    if (function != null
        && FUNCTIONS.contains(function.name.text())
        && call.arguments().stream().noneMatch(Typed::isWrong)) {
      Entity format =
          ContextErrors.entity(call.arguments().get(call.function().parameters().size() - 1));
      if (format != null && format.isString()) {
        StringBuilder text = new StringBuilder();
        format.initialValues.forEach(
            part -> text.append((char) Constants.evaluate(part.value()).bits()));
        new Formats(call, function.name.text().endsWith("scanf"), job).check(text.toString());
      }
    }
  }

  private void check(String format) {
    for (int start = format.indexOf('%'); start >= 0; ) {
      int end = start + 1;
      while (end < format.length() && "-+ #'.*0123456789hlLjzt".indexOf(format.charAt(end)) >= 0) {
        end++;
      }
      if (end == format.length() || !takeArguments(format.substring(start, end + 1))) {
        return;
      }
      start =
          format.indexOf(
              '%',
              format.charAt(end) == '['
                  ? Math.max(end + 1, format.indexOf(']', end + 2))
                  : end + 1);
    }
    if (arguments.hasNext()) {
      job.report(
          Diagnostic.warning(arguments.next().span(), "the format has no '%' for this argument"));
    }
  }

  /** The result is false if the rest cannot be judged. */
  private boolean takeArguments(String conversion) {
    if (conversion.endsWith("%") || (reads && conversion.contains("*"))) {
      return true;
    }
    for (int star = conversion.indexOf('*');
        star >= 0 && arguments.hasNext();
        star = conversion.indexOf('*', star + 1)) {
      arguments.next();
    }
    CType wanted = typeFor(conversion);
    if (wanted != null && !arguments.hasNext()) {
      job.report(
          Diagnostic.warning(call.span(), "there is no argument for " + Text.quote(conversion)));
      return false;
    }
    if (wanted != null) {
      compare(arguments.next(), wanted, conversion);
    }
    return wanted != null;
  }

  private CType typeFor(String conversion) {
    boolean isLong = conversion.matches(".*[ljzt].");
    CType type =
        switch (conversion.charAt(conversion.length() - 1)) {
          case 'd', 'i', 'u', 'x', 'X', 'o' ->
              isLong
                  ? BasicType.LONG
                  : conversion.contains("hh")
                      ? BasicType.CHAR
                      : conversion.contains("h") ? BasicType.SHORT : BasicType.INT;
          case 'f', 'F', 'e', 'E', 'g', 'G', 'a', 'A' ->
              isLong ? BasicType.DOUBLE : BasicType.FLOAT;
          case 'c' -> BasicType.CHAR;
          case 's', '[' -> reads ? BasicType.CHAR : new CType.Pointer(BasicType.CHAR);
          case 'p' -> new CType.Pointer(BasicType.VOID);
          default -> null;
        };
    return type == null ? null : reads ? new CType.Pointer(type) : Types.promotedArgument(type);
  }

  private void compare(Typed argument, CType wanted, String conversion) {
    if (!suits(argument.type(), wanted)) {
      boolean lacksAddress = reads && argument.type().isArithmetic();
      CType given =
          argument instanceof Typed.Convert convert && reads
              ? convert.operand().type()
              : argument.type();
      String remedy =
          conversion.endsWith("s") ? Remedies.CHARACTER_AS_STRING : "write '&' before it";
      job.report(
          Diagnostic.warning(
                  argument.span(),
                  "%s needs '%s', but this is '%s'"
                      .formatted(Text.quote(conversion), wanted, given))
              .help(lacksAddress ? remedy : conversionFor(given)));
    }
  }

  /** Signs do not matter, and a size_t may be printed as an int. */
  private boolean suits(CType given, CType wanted) {
    if (given instanceof CType.Pointer from && wanted instanceof CType.Pointer to) {
      CType target =
          from.target() instanceof CType.Array array
              ? array.element()
              : from.target().unqualified();
      return to.target() == BasicType.VOID
          || target == BasicType.VOID
          || suits(target, to.target());
    }
    boolean isWideEnough =
        given.size() == wanted.size() || (!reads && wanted == BasicType.INT && given == Types.SIZE);
    return isWideEnough
        && (wanted.isFloating() ? given.isFloating() : wanted.isInteger() && given.isInteger());
  }

  private String conversionFor(CType given) {
    for (String conversion : List.of("%d", "%ld", "%f", "%lf", "%s")) {
      if (typeFor(conversion).equals(given)) {
        return "write '" + conversion + "'";
      }
    }
    return null;
  }
}
