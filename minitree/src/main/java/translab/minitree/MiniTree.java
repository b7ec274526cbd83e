package translab.minitree;

import java.util.List;
import java.util.Optional;
import translab.minitree.check.Checker;
import translab.minitree.generate.CodeGenerator;
import translab.minitree.intermediate.Step;
import translab.minitree.intermediate.StepGenerator;
import translab.minitree.optimise.Optimiser;
import translab.minitree.syntax.MiniTreeSyntax;
import translab.minitree.tree.Statement;
import translab.minitree.tree.TreeView;
import translab.mvm.backend.Emitter;
import translab.mvm.backend.Symbol;
import translab.support.cli.CommandLine;
import translab.support.source.SourceText;
import translab.support.symbol.Bindings;
import translab.support.syntax.Syntax;
import translab.support.tool.Derivation;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Settings;
import translab.support.tool.Tool;
import translab.support.tool.Translation;
import translab.support.view.Tree;

/** The {@code minitree} command: a compiler with a tree, three-address code and an optimiser. */
public final class MiniTree extends Tool {
  public static final Flag OPTIMISE = Flag.toggle("O", "optimise", "improve the code");
  private static final Flag DERIVATION =
      Flag.toggle(null, "derivation", "make -V show the full derivation tree");

  private final Syntax<Statement> syntax = new MiniTreeSyntax();

  public MiniTree() {
    super(
        "minitree",
        Role.COMPILER,
        ".m",
        "compiles a mini program to MVM assembly by way of a tree",
        "-O -V tree.dot gcd.m",
        OPTIMISE,
        Flags.TREE,
        DERIVATION,
        Flags.SYMBOLS);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new MiniTree(), arguments);
  }

  @Override
  public String outputName(String sourceStem) {
    return "minitree.mvm";
  }

  @Override
  public boolean isOutput(String text) {
    return text.startsWith(Emitter.HEADING);
  }

  @Override
  protected Translation translate(Job job) {
    Optional<Statement> parsed = syntax.parse(job);
    if (parsed.isEmpty()) {
      return Translation.NONE;
    }
    job.keepSyntaxTree(() -> view(parsed.get(), job));
    Bindings<Symbol> bindings = Checker.check(parsed.get(), job);
    if (job.hasErrors()) {
      return Translation.NONE;
    }
    boolean optimise = job.settings().has(OPTIMISE);
    Statement tree = optimise ? Optimiser.improveTree(parsed.get()) : parsed.get();
    List<Step> steps = StepGenerator.generate(tree, bindings);
    if (optimise) {
      steps = Optimiser.improveSteps(steps);
    }
    Emitter emitter = new Emitter(job);
    CodeGenerator.generate(steps, emitter);
    return emitter.finish(() -> Optional.of(view(tree, job)));
  }

  /** For the workbench: what each pass of {@code -O} does. The source must have no errors. */
  public List<Optimiser.Stage> stages(SourceText source) {
    Job job = new Job(source, Settings.NONE);
    Statement tree = syntax.parse(job).orElseThrow();
    return Optimiser.stages(tree, Checker.check(tree, job));
  }

  /** The derivation is seldom wanted, so the source is parsed a second time to get it. */
  private Tree view(Statement tree, Job job) {
    if (!job.settings().has(DERIVATION)) {
      return tree.accept(new TreeView());
    }
    Derivation derivation = new Derivation();
    syntax.parse(job.trial().withParseListener(derivation));
    return derivation.tree();
  }
}
