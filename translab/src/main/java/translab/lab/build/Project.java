package translab.lab.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import translab.lab.format.Checkout;
import translab.lab.system.Folders;

/**
 * The modules that a module's commands are built from, as the poms describe them.
 *
 * @param mainClasses by the name of the command
 */
public record Project(List<String> modules, Map<String, String> mainClasses, JavaCc javacc) {
  /** It has the module of the command too. Empty if that is no language's, but a script in bin. */
  public static Optional<Project> of(Checkout checkout, String home, String command)
      throws IOException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new IOException("this Java has no compiler; the labs need a JDK");
    }
    Map<String, Pom> poms = new TreeMap<>();
    add(checkout, home, poms);
    for (Path module : checkout.modules()) {
      String name = Folders.name(module);
      if (!mainClasses(poms).containsKey(command)
          && !name.equals("translab")
          && Pom.read(module).mainClasses().containsKey(command)) {
        add(checkout, name, poms);
      }
    }
    return mainClasses(poms).containsKey(command)
        ? Optional.of(of(checkout, poms))
        : Optional.empty();
  }

  public static Project of(Checkout checkout, String module) throws IOException {
    Map<String, Pom> poms = new TreeMap<>();
    add(checkout, module, poms);
    return of(checkout, poms);
  }

  private static Project of(Checkout checkout, Map<String, Pom> poms) throws IOException {
    Pom root = Pom.read(checkout.root());
    JavaCc javacc = new JavaCc(root.javaccOptions(), root.removedFromParsers());
    return new Project(List.copyOf(poms.keySet()), mainClasses(poms), javacc);
  }

  private static void add(Checkout checkout, String module, Map<String, Pom> poms)
      throws IOException {
    if (!poms.containsKey(module)) {
      poms.put(module, Pom.read(checkout.root().resolve(module)));
      for (String used : poms.get(module).modulesUsed()) {
        add(checkout, used, poms);
      }
    }
  }

  private static Map<String, String> mainClasses(Map<String, Pom> poms) {
    Map<String, String> classes = new TreeMap<>();
    poms.values().forEach(pom -> classes.putAll(pom.mainClasses()));
    return classes;
  }
}
