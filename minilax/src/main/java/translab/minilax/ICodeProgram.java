package translab.minilax;

import translab.support.machine.Code;
import translab.support.machine.Console;
import translab.support.machine.Machine;
import translab.support.machine.Program;
import translab.support.machine.SourceMap;
import translab.support.tool.Settings;

/** ICode that is ready to run, whether it was compiled or loaded. */
record ICodeProgram(Code<Instruction> code, Settings settings) implements Program {
  @Override
  public Machine start(Console console) {
    return new ICodeMachine(
        code.instructions().toArray(new Instruction[0]),
        (int) settings.number(ICode.STORE, ICode.DEFAULT_CELLS),
        settings.has(ICode.DUMP_STORE),
        console);
  }

  @Override
  public SourceMap sourceMap() {
    return code.sourceMap();
  }
}
