package translab.minic.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import translab.minic.check.Declarations.Place;
import translab.minic.preprocess.Headers;
import translab.minic.preprocess.MacroNames;
import translab.minic.tree.CType;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.symbol.Spelling;
import translab.support.text.Text;

/** Finds out why a name is not declared where it is used. It tries the surest causes first. */
final class UndeclaredNames {
  private final Context context;
  private final Declarations declarations;
  private final Map<String, Span> macros;
  private final Map<String, String> library = Headers.index();

  UndeclaredNames(Context context) {
    this.context = context;
    this.declarations = new Declarations(context.unit.tree());
    this.macros = MacroNames.of(context.job);
  }

  Diagnostic explain(Name name) {
    Diagnostic error = Diagnostic.error(name.span(), Text.quote(name.text()) + " is not declared");
    return outOfScope(name, error)
        .or(() -> laterMacro(name, error))
        .or(() -> advice(name).map(error::help))
        .or(() -> misspelt(name, error))
        .or(() -> inOtherFunction(name, error))
        .orElseGet(() -> error.help(howToDeclare(name)));
  }

  /** The name is declared in this function or outside all functions, but not for this place. */
  private Optional<Diagnostic> outOfScope(Name name, Diagnostic error) {
    for (Place place : declarations.of(name.text())) {
      Span span = place.name().span();
      if (place.owner() == null || isInThisFunction(place)) {
        if (isBefore(name.span(), span)) {
          return Optional.of(
              error
                  .note(span, "it is declared only later, here")
                  .help(
                      place.isFunction()
                          ? "move the function up, or copy its heading, with a ';', to the top of the file"
                          : "move the declaration before the first use"));
        } else if (place.owner() != null && isBefore(span, name.span())) {
          return Optional.of(
              error
                  .note(span, "this declaration holds only inside its own block or loop")
                  .help("to use it afterwards, declare it before that block or loop"));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> laterMacro(Name name, Diagnostic error) {
    return Optional.ofNullable(macros.get(name.text()))
        .filter(definition -> isBefore(name.span(), definition))
        .map(definition -> error.note(definition, "it is defined only later, here"))
        .map(noted -> noted.help("move the '#define' before the first use"));
  }

  private Optional<Diagnostic> inOtherFunction(Name name, Diagnostic error) {
    for (Place place : declarations.of(name.text())) {
      if (place.owner() != null
          && !isInThisFunction(place)
          && place.isFunction() == isCalled(name)) {
        String owner = Text.quote(place.owner().text());
        return Optional.of(
            error
                .note(place.name().span(), "this declaration holds only inside " + owner)
                .help("declare it here too, or pass it as a parameter"));
      }
    }
    return Optional.empty();
  }

  private Optional<String> advice(Name name) {
    String text = name.text();
    Optional<Tags.Tag> tag = context.tags.table.find(text);
    if (tag.isPresent()) {
      return Optional.of("for the type, write '" + tag.get().keyword() + " " + text + "'");
    } else if (library.containsKey(text) && (isCalled(name) || !isLibraryFunction(text))) {
      return Optional.of("add #include <" + library.get(text) + "> at the top of the file");
    }
    return Optional.ofNullable(NameErrors.adviceOn(text));
  }

  /** A function is suggested only for a call, and a variable only for anything else. */
  private Optional<Diagnostic> misspelt(Name name, Diagnostic error) {
    String text = name.text();
    boolean isCalled = isCalled(name);
    Diagnostic visible =
        context.symbols.undeclared(
            name,
            symbol -> isFunction(symbol) == isCalled && couldMean(text, symbol.name().text()),
            null);
    if (visible.help() != null) {
      return Optional.of(visible);
    }
    List<String> functions = isCalled ? declarations.functions() : List.of();
    List<String> candidates =
        Stream.of(
                functions.stream(),
                macros.keySet().stream(),
                library.keySet().stream()
                    .filter(
                        other -> isLibraryFunction(other) == isCalled && startsAlike(text, other)))
            .flatMap(names -> names)
            .filter(other -> couldMean(text, other))
            .toList();
    return Spelling.suggestion(text, candidates).map(error::help);
  }

  /** {@code num1} and {@code num2} differ on purpose, and so do {@code DIM} and {@code dia}. */
  private static boolean couldMean(String written, String other) {
    boolean areNumbered = endsInDigit(written) && endsInDigit(other);
    boolean differInNumber =
        areNumbered && written.regionMatches(0, other, 0, written.length() - 1);
    return written.equalsIgnoreCase(other)
        || (!other.equals("main")
            && !differInNumber
            && isInCapitals(written) == isInCapitals(other));
  }

  /** The library has so many names that one of them is near almost any short word. */
  private static boolean startsAlike(String written, String other) {
    return written.length() > 4 || written.regionMatches(true, 0, other, 0, 2);
  }

  private String howToDeclare(Name name) {
    String text = name.text();
    String variable = "declare it, with its type, before this line";
    if (isCalled(name)) {
      return "this file has no function of this name; define it before this line";
    } else if (library.containsKey(text)) {
      return variable + "; for the function of this name, include <" + library.get(text) + ">";
    }
    return isInCapitals(text) && text.length() > 1
        ? "if it is a constant, write '#define " + text + "' and its value before this line"
        : variable;
  }

  private boolean isInThisFunction(Place place) {
    return context.isInFunction() && place.owner().text().equals(context.function.name.text());
  }

  private static boolean isFunction(Symbol symbol) {
    CType type = symbol.type() instanceof CType.Pointer pointer ? pointer.target() : symbol.type();
    return type instanceof CType.Function;
  }

  /** The library's other names have capitals or '_', apart from a few. */
  private static boolean isLibraryFunction(String name) {
    return name.matches("[a-z0-9]+")
        && !name.matches(
            "true|false|bool|errno|std(in|out|err)|opt.*|and|x?or|not|bit.*|compl|noreturn");
  }

  private static boolean isCalled(Name name) {
    String text = name.span().source().text();
    int next = name.span().end();
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return text.startsWith("(", next);
  }

  private static boolean endsInDigit(String name) {
    return Character.isDigit(name.charAt(name.length() - 1));
  }

  private static boolean isInCapitals(String name) {
    return name.equals(name.toUpperCase(Locale.ROOT));
  }

  private static boolean isBefore(Span first, Span second) {
    return first.source().equals(second.source()) && first.start() < second.start();
  }
}
