package translab.minic.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import translab.minic.tree.Declaration;
import translab.minic.tree.Declarator;
import translab.minic.tree.Specifiers;
import translab.minic.tree.Statement;
import translab.minic.tree.TranslationUnit;
import translab.support.source.Name;

/**
 * Every declaration in a program, in whatever scope. The symbol table has only the names that are
 * visible; a message about a name that is not visible also needs the others.
 */
final class Declarations {
  /**
   * One declaration of a name.
   *
   * @param owner the function that it is in, or null
   */
  record Place(Name name, boolean isFunction, Name owner) {}

  private final Map<String, List<Place>> places = new LinkedHashMap<>();

  Declarations(TranslationUnit tree) {
    tree.declarations().forEach(declaration -> collect(declaration, null));
  }

  List<Place> of(String name) {
    return places.getOrDefault(name, List.of());
  }

  List<String> functions() {
    return places.keySet().stream()
        .filter(name -> of(name).stream().anyMatch(Place::isFunction))
        .toList();
  }

  private void collect(Declaration declaration, Name owner) {
    if (declaration instanceof Declaration.FunctionDefinition function) {
      Name name = function.declarator().name();
      add(function.declarator(), owner);
      function.declarator().parameters().forEach(parameter -> add(parameter.declarator(), name));
      collect(function.body(), name);
    } else if (declaration instanceof Declaration.Names names) {
      names.items().forEach(item -> add(item.declarator(), owner));
      if (names.specifiers().type() instanceof Specifiers.EnumSpecifier type
          && type.enumerators() != null) {
        type.enumerators().forEach(constant -> add(new Place(constant.name(), false, owner)));
      }
    }
  }

  private void collect(Statement statement, Name owner) {
    if (statement instanceof Statement.Declare it) {
      collect(it.declaration(), owner);
    } else if (statement instanceof Statement.Block it) {
      it.items().forEach(item -> collect(item, owner));
    } else if (statement instanceof Statement.If it) {
      collect(it.thenPart(), owner);
      collect(it.elsePart(), owner);
    } else if (statement instanceof Statement.For it) {
      collect(it.start(), owner);
      collect(it.body(), owner);
    } else if (statement instanceof Statement.While it) {
      collect(it.body(), owner);
    } else if (statement instanceof Statement.Do it) {
      collect(it.body(), owner);
    } else if (statement instanceof Statement.Switch it) {
      collect(it.body(), owner);
    } else if (statement instanceof Statement.Labelled it) {
      collect(it.statement(), owner);
    }
  }

  private void add(Declarator declarator, Name owner) {
    if (declarator.name() != null) {
      add(new Place(declarator.name(), declarator.isFunction(), owner));
    }
  }

  private void add(Place place) {
    places.computeIfAbsent(place.name().text(), name -> new ArrayList<>()).add(place);
  }
}
