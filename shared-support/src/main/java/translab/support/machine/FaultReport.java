package translab.support.machine;

import java.util.ArrayList;
import java.util.List;
import translab.support.diagnostic.Diagnostic;
import translab.support.machine.Machine.Frame;
import translab.support.source.Span;

/** Turns a fault into a message with the source line and the active calls. */
public final class FaultReport {
  private static final int INNERMOST_CALLS = 8;
  private static final int OUTERMOST_CALLS = 2;

  /** Calls in a row from the same place to the same place, as recursion makes. */
  private record Calls(int callee, int site, int count) {}

  private final Machine machine;
  private final SourceMap map;

  /** Only the innermost and the outermost are kept: there may be millions. */
  private final List<Calls> calls = new ArrayList<>();

  private int callsLeftOut;

  private FaultReport(Machine machine, SourceMap map) {
    this.machine = machine;
    this.map = map;
  }

  public static Diagnostic of(Fault fault, Machine machine, SourceMap map) {
    return new FaultReport(machine, map).describe(fault);
  }

  private Diagnostic describe(Fault fault) {
    Span span = map.spanAt(machine.pc());
    Diagnostic report = Diagnostic.fault(span, fault.getMessage()).help(fault.help());
    if (span == null) {
      String instruction = machine.instruction(machine.pc()).strip();
      report = report.note("at address " + machine.label(machine.pc()) + ": " + instruction);
    }
    for (Diagnostic.Note note : fault.notes()) {
      report = report.note(note.span(), note.text());
    }
    collectCalls();
    for (int i = 0; i < calls.size(); i++) {
      if (i == INNERMOST_CALLS && callsLeftOut > 0) {
        report = report.note("... and " + callsLeftOut + " more");
      }
      report = report.note(describe(calls.get(i)));
    }
    return report;
  }

  private String describe(Calls calls) {
    String callee = map.routineAt(calls.callee()).map(r -> "in " + r.name() + ", ").orElse("");
    Span site = map.spanAt(calls.site());
    String place = site == null ? "address " + machine.label(calls.site()) : "line " + site.line();
    return callee
        + "called from "
        + place
        + (calls.count() > 1 ? " (" + calls.count() + " times)" : "");
  }

  private void collectCalls() {
    List<Frame> frames = machine.frames();
    for (int i = 1; i < frames.size(); i++) {
      int site = frames.get(i).pc();
      if (i == frames.size() - 1 && map.spanAt(site) == null && map.routineAt(site).isPresent()) {
        break; // no part of the source calls the main function
      }
      Calls last = calls.isEmpty() ? null : calls.get(calls.size() - 1);
      if (last != null && last.site() == site) {
        calls.set(calls.size() - 1, new Calls(last.callee(), site, last.count() + 1));
      } else {
        calls.add(new Calls(frames.get(i - 1).pc(), site, 1));
      }
      if (calls.size() > INNERMOST_CALLS + OUTERMOST_CALLS) {
        callsLeftOut += calls.remove(INNERMOST_CALLS).count();
      }
    }
  }
}
