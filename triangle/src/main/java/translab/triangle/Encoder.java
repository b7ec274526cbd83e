package translab.triangle;

import translab.support.machine.Code;
import translab.support.tool.Job;

/**
 * Code generation: each phrase of a checked program has one template. This class has those of the
 * commands, and a helper for each other sort of phrase. A command leaves the stack as it found it.
 */
final class Encoder implements Command.Visitor {
  final Bindings bindings;
  final Emitter out;
  final Storage storage;
  final ExpressionEncoder expressions;
  final VnameEncoder vnames;
  final CallEncoder calls;
  final DeclarationEncoder declarations;

  private Encoder(Bindings bindings, Job job) {
    this.bindings = bindings;
    this.out = new Emitter(job);
    this.storage = new Storage(out);
    this.expressions = new ExpressionEncoder(this);
    this.vnames = new VnameEncoder(this);
    this.calls = new CallEncoder(this);
    this.declarations = new DeclarationEncoder(this);
  }

  static Code<Instruction> encode(Command program, Bindings bindings, Job job) {
    Encoder encoder = new Encoder(bindings, job);
    encoder.out.beginRoutine("the main program");
    encoder.execute(program);
    encoder.out.emit(Opcode.HALT, 0, 0, Emitter.endOf(program.span()));
    encoder.out.endRoutine();
    return encoder.out.code;
  }

  void execute(Command command) {
    command.accept(this);
  }

  /** Leaves the value on top of the stack, and gives its size. */
  int evaluate(Expression expression) {
    return expression.accept(expressions);
  }

  @Override
  public void empty(Command.Empty command) {}

  @Override
  public void assign(Command.Assign command) {
    evaluate(command.value());
    vnames.assign(command.target());
  }

  @Override
  public void callCommand(Call call) {
    calls.call(call);
  }

  @Override
  public void sequence(Command.Sequence command) {
    for (Command part : command.commands()) {
      execute(part);
    }
  }

  @Override
  public void let(Command.Let command) {
    int locals = declarations.elaborate(command.declarations());
    execute(command.body());
    declarations.release(locals, 0, command.span());
  }

  @Override
  public void ifCommand(Command.If command) {
    evaluate(command.condition());
    int toElse = out.jumpForwardIf(false, command.condition().span());
    execute(command.thenPart());
    int toEnd = out.jumpForward(Emitter.endOf(command.thenPart().span()));
    out.land(toElse);
    execute(command.elsePart());
    out.land(toEnd);
  }

  /** With the test at the bottom, each time round takes one jump instead of two. */
  @Override
  public void whileCommand(Command.While command) {
    int toTest = out.jumpForward(command.condition().span());
    int body = out.here();
    execute(command.body());
    out.land(toTest);
    evaluate(command.condition());
    out.jumpIf(true, body, command.condition().span());
  }
}
