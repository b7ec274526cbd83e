package translab.support.debug;

import java.util.ArrayList;
import java.util.List;
import translab.support.machine.Code;
import translab.support.machine.Console;
import translab.support.machine.Fault;
import translab.support.machine.Machine;
import translab.support.machine.Program;
import translab.support.machine.SourceMap;
import translab.support.source.SourceText;

/**
 * A machine with one counter and a stack of calls. Its source is instructions between spaces, and a
 * jump names an address: {@code read down print loop:1 call:7 fail halt return}.
 */
final class Toy extends Machine {
  private final List<String> code;
  private final List<Integer> callSites = new ArrayList<>();
  private int counter;

  private Toy(List<String> code, Console console) {
    super(console, 0);
    this.code = code;
  }

  private Toy(Toy original, Console console) {
    super(original, console);
    this.code = original.code;
    this.callSites.addAll(original.callSites);
    this.counter = original.counter;
  }

  static Program compile(SourceText source) {
    Code<String> code = new Code<>();
    int start = 0;
    for (String word : source.text().split("\\s", -1)) {
      code.emit(word, source.span(start, start + word.length()));
      start += word.length() + 1;
    }
    return new Program() {
      @Override
      public Machine start(Console console) {
        return new Toy(code.instructions(), console);
      }

      @Override
      public SourceMap sourceMap() {
        return code.sourceMap();
      }
    };
  }

  @Override
  protected void step() {
    pc = execute(code.get(pc).split(":", -1));
  }

  private int execute(String[] parts) {
    int next = pc + 1;
    switch (parts[0]) {
      case "read" -> counter = console.readInteger(0, Integer.MAX_VALUE);
      case "down" -> counter--;
      case "print" -> console.print(counter + " ");
      case "loop" -> next = counter > 0 ? Integer.parseInt(parts[1]) : next;
      case "jump" -> next = Integer.parseInt(parts[1]);
      case "call" -> {
        callSites.add(0, pc);
        next = Integer.parseInt(parts[1]);
      }
      case "return" -> next = callSites.remove(0) + 1;
      case "halt" -> halt();
      default -> throw new Fault("failed");
    }
    return next;
  }

  @Override
  public Flow flow() {
    String next = code.get(pc);
    return next.startsWith("call") ? Flow.CALL : next.equals("return") ? Flow.RETURN : Flow.OTHER;
  }

  @Override
  public List<Frame> frames() {
    List<Frame> frames = new ArrayList<>(List.of(new Frame(pc, 0, Frame.NO_LINK, Frame.NO_LINK)));
    callSites.forEach(site -> frames.add(new Frame(site, 0, Frame.NO_LINK, Frame.NO_LINK)));
    return frames;
  }

  @Override
  public String name() {
    return "toy";
  }

  @Override
  public Machine copy(Console console) {
    return new Toy(this, console);
  }

  @Override
  public List<Register> registers() {
    return List.of();
  }

  @Override
  public int memorySize() {
    return 1;
  }

  @Override
  public int word(int address) {
    return counter;
  }

  @Override
  public String instruction(int address) {
    return code.get(address);
  }

  @Override
  public String explanation(int address) {
    return "do it";
  }
}
