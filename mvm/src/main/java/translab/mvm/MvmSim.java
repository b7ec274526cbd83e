package translab.mvm;

import java.util.Optional;
import translab.support.cli.CommandLine;
import translab.support.diagnostic.Diagnostic;
import translab.support.syntax.CharStream;
import translab.support.syntax.Mistake;
import translab.support.syntax.Parser;
import translab.support.syntax.Syntax;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code mvmsim} command: loads an object file into an {@link Mvm}. */
public final class MvmSim extends Tool {
  public MvmSim() {
    super(
        "mvmsim",
        Role.MACHINE,
        ".sim",
        "runs an object file on the Mini Virtual Machine",
        "-t hello.sim");
  }

  public static void main(String[] arguments) {
    CommandLine.main(new MvmSim(), arguments);
  }

  @Override
  protected Translation translate(Job job) {
    Optional<Loader> loader = new ObjectFileSyntax().parse(job);
    loader.ifPresent(Loader::finish);
    return loader.isPresent() ? loader.get() : Translation.NONE;
  }

  private static final class ObjectFileSyntax extends Syntax<Loader> {
    @Override
    protected Parser<Loader> parser(CharStream text) {
      return new ObjectFileParser(text);
    }

    @Override
    protected Optional<Diagnostic> explain(Mistake mistake) {
      boolean isText = mistake.found("<ILLEGAL>") && mistake.text(0).matches("[A-Za-z;:_]");
      return isText && mistake.span(0).line() == 1
          ? mistake.lastErrorAt(
              0, "this is not an MVM object file", "if it is assembly, give it to mvmasm first")
          : Optional.empty();
    }
  }
}
