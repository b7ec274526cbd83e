package translab.support.debug;

import java.util.ArrayList;
import java.util.List;
import translab.support.machine.Machine;
import translab.support.machine.Machine.Frame;
import translab.support.machine.SourceMap;
import translab.support.machine.SourceMap.Routine;
import translab.support.machine.SourceMap.Variable;

/** A machine's frames, with the names that the source gave to their routines and variables. */
public final class CallStack {
  private final Machine machine;
  private final SourceMap map;
  private final List<Frame> frames;

  CallStack(Machine machine, SourceMap map) {
    this.machine = machine;
    this.map = map;
    this.frames = machine.frames();
  }

  /** Innermost first. */
  public List<Frame> frames() {
    return frames;
  }

  public String name(Frame frame) {
    boolean outermost = frame.equals(frames.get(frames.size() - 1));
    return map.routineAt(frame.pc()).map(Routine::name).orElse(outermost ? "program" : "routine");
  }

  /** The variables that exist at the point which the frame has reached. */
  public List<Value> variables(Frame frame) {
    List<Value> values = new ArrayList<>();
    for (Variable variable : map.routineAt(frame.pc()).map(Routine::variables).orElse(List.of())) {
      if (variable.start() <= frame.pc() && frame.pc() < variable.end()) {
        values.add(Value.of(variable, frame, machine));
      }
    }
    return values;
  }

  /** The variables in scope, innermost first: along the static links, and then the globals. */
  List<Value> visible() {
    List<Value> visible = new ArrayList<>();
    int link = frames.isEmpty() ? Frame.NO_LINK : frames.get(0).base();
    for (int i = 0; i < frames.size(); i++) {
      Frame frame = frames.get(i);
      if (frame.base() == link || i == frames.size() - 1) {
        List<Value> variables = variables(frame);
        for (int latest = variables.size() - 1; latest >= 0; latest--) {
          visible.add(variables.get(latest));
        }
        link = frame.staticLink();
      }
    }
    return visible;
  }
}
