package translab.triangle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;
import translab.support.cli.InMemory;
import translab.support.machine.Machine;
import translab.support.tool.Settings;

class PropertyTest {
  @Test
  void compiledProgramsDoWhatTheirTreesSay() {
    for (int seed = 0; seed < Integer.getInteger("programs", 120); seed++) {
      String program = RandomProgram.generate(new Random(seed));
      String expected = Evaluator.run(program);
      InMemory.Result checked = InMemory.run(new Tam(), Tools.objectFile(program), "");
      InMemory.Result unchecked = InMemory.run(new Triangle(), program, "", "--unchecked");
      assertThat(Tools.outcome(checked)).as("seed %d:%n%s", seed, program).isEqualTo(expected);
      assertThat(Tools.outcome(unchecked)).as("seed %d:%n%s", seed, program).isEqualTo(expected);
    }
  }

  @Test
  void flowAndFramesAgreeAndCopiesAreIndependent() {
    for (int seed = 0; seed < 10; seed++) {
      String program = RandomProgram.generate(new Random(seed));
      var output = new ByteArrayOutputStream();
      Machine machine =
          Tools.compile(program, Settings.NONE)
              .program()
              .orElseThrow()
              .start(Tools.console("", output));
      int active = 1;
      while (!machine.halted()) {
        active += machine.flow() == Machine.Flow.CALL ? 1 : 0;
        active -= machine.flow() == Machine.Flow.RETURN ? 1 : 0;
        machine.run(1);
        assertThat(machine.frames().size()).isEqualTo(active);
        if (machine.steps() == 1000) {
          var rest = new ByteArrayOutputStream();
          rest.writeBytes(output.toByteArray());
          machine.copy(Tools.console("", rest)).run(Long.MAX_VALUE);
          assertThat(rest).hasToString(Evaluator.run(program));
        }
      }
      assertThat(output).hasToString(Evaluator.run(program));
    }
  }

  @Test
  void anyCodeHaltsOrFailsWithAMessage() {
    Random random = new Random(1);
    int faults = 0;
    for (int i = 0; i < 2000; i++) {
      Instruction[] code = new Instruction[24];
      for (int address = 0; address < code.length; address++) {
        code[address] = address < 8 ? Instruction.literal(random.nextInt(34) - 2) : junk(random);
      }
      InMemory.Result result =
          InMemory.run(
              new Tam(), ObjectFile.write(code), "12 x\n", "--store", "32", "--max-steps", "300");
      assertThat(result.status()).as(Disassembler.listing(code)).isIn(0, 3);
      faults += result.status() == 3 ? 1 : 0;
    }
    assertThat(faults).isBetween(1000, 1999);
  }

  private static Instruction junk(Random random) {
    if (random.nextBoolean()) {
      return Instruction.call(Primitive.numbered(1 + random.nextInt(Primitive.COUNT)));
    }
    return new Instruction(
        Opcode.numbered(random.nextInt(16)),
        random.nextInt(random.nextInt(5) == 0 ? 256 : 4),
        random.nextInt(8) == 0 ? random.nextInt(65535) - 32767 : random.nextInt(28) - 4,
        TamRegister.numbered(random.nextInt(16)));
  }
}
