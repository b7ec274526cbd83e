package translab.support.machine;

import java.util.ArrayList;
import java.util.List;
import translab.support.source.Span;

/**
 * Instructions numbered from 0, each with its source, as a compiler or a loader produces them.
 *
 * @param <I> the machine's instruction
 */
public final class Code<I> {
  private final List<I> instructions = new ArrayList<>();
  private final SourceMap sourceMap = new SourceMap();

  /** The address that the next instruction will get. */
  public int next() {
    return instructions.size();
  }

  /** Appends an instruction and gives its address. */
  public int emit(I instruction, Span span) {
    sourceMap.put(next(), span);
    instructions.add(instruction);
    return next() - 1;
  }

  public I at(int address) {
    return instructions.get(address);
  }

  /** Replaces an instruction, typically a jump whose target is now known. */
  public void patch(int address, I instruction) {
    instructions.set(address, instruction);
  }

  public List<I> instructions() {
    return instructions;
  }

  public SourceMap sourceMap() {
    return sourceMap;
  }
}
