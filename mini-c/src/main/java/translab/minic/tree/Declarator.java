package translab.minic.tree;

import java.util.ArrayList;
import java.util.List;
import translab.support.source.Name;
import translab.support.source.Span;

/**
 * A name with the marks around it. The derivations are in the order in which one says them: in
 * {@code int *a[3]}, a is an "array of 3", "pointer to" int.
 *
 * @param name null in a cast, and for a parameter without a name
 */
public record Declarator(Name name, List<Derivation> derivations, Span span) {
  public sealed interface Derivation {}

  public record PointerTo(Qualifiers qualifiers) implements Derivation {}

  /** The length is null for {@code []}, and for {@code [*]}. */
  public record ArrayOf(Expr length, boolean hasStar) implements Derivation {}

  /** The list is empty for {@code ()}, and has one parameter for {@code (void)}. */
  public record FunctionReturning(List<TypeName> parameters, boolean isVariadic)
      implements Derivation {}

  public static Declarator of(Name name, Span span) {
    return new Declarator(name, List.of(), span);
  }

  /** This declarator with one more mark beside it. */
  public Declarator then(Derivation derivation, Span whole) {
    List<Derivation> more = new ArrayList<>(derivations);
    more.add(derivation);
    return new Declarator(name, more, whole);
  }

  /** Whether a list of parameters comes straight after the name. */
  public boolean isFunction() {
    return !derivations.isEmpty() && derivations.get(0) instanceof FunctionReturning;
  }

  /** The parameters that come straight after the name, if any do. */
  public List<TypeName> parameters() {
    return isFunction() ? ((FunctionReturning) derivations.get(0)).parameters() : List.of();
  }

  /** Whether it has a {@code [*]}. */
  public boolean hasStar() {
    return derivations.stream().anyMatch(it -> it instanceof ArrayOf array && array.hasStar());
  }
}
