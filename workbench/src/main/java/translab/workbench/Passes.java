package translab.workbench;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What an optimising compiler did to each routine, for the Passes tab. */
interface Passes {
  /** The name of each routine, and the stretch of source that it has. */
  Data routines();

  /** A {@code Routine} of js/translators.d.ts. */
  Data routine(int index);

  /** The attempts to colour a routine with k registers: an {@code Allocation}. */
  Data allocation(int index, int k);

  /** The first stage, and each whose text differs from that of the one before it. */
  static <T> List<T> changed(List<T> stages, Function<T, Object> text) {
    return IntStream.range(0, stages.size())
        .filter(i -> i == 0 || !text.apply(stages.get(i)).equals(text.apply(stages.get(i - 1))))
        .mapToObj(stages::get)
        .toList();
  }

  static Data code(String name, Data lines) {
    return Data.object().put("name", name).put("lines", lines);
  }

  static Data block(
      String name, Data lines, List<Integer> successors, List<String> in, List<String> out) {
    return code(name, lines).putNumbers("successors", successors).put("in", in).put("out", out);
  }

  /** The caption says what the sets at the ends of each block are. */
  static Data flowGraph(String name, String caption, Data blocks) {
    return Data.object().put("name", name).put("caption", caption).put("blocks", blocks);
  }
}
