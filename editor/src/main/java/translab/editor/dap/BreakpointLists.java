package translab.editor.dap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;
import org.eclipse.lsp4j.debug.FunctionBreakpoint;
import org.eclipse.lsp4j.debug.InstructionBreakpoint;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import translab.support.debug.Breakpoints;
import translab.support.debug.Breakpoints.Place;
import translab.support.debug.DebuggerException;
import translab.support.debug.Expression;
import translab.support.debug.Session;
import translab.support.source.SourceText;
import translab.support.text.Text;

/**
 * The breakpoints that the editor wants. It sends whole lists: one for each file, one of functions
 * and one of instructions. They may come before the program is known.
 */
final class BreakpointLists {
  private interface Locator {
    Place find() throws DebuggerException;
  }

  /** The state is what the editor is told. */
  private record Entry(Locator locator, String condition, Breakpoint state) {}

  private final Positions positions;
  private final Map<String, List<Entry>> lists = new LinkedHashMap<>();
  private int lastId;

  // Null until the program is launched.
  private Session session;
  private SourceText source;

  BreakpointLists(Positions positions) {
    this.positions = positions;
  }

  /** Gives the new state of each breakpoint that was waiting for the program. */
  List<Breakpoint> attach(Session session, SourceText source) {
    this.session = session;
    this.source = source;
    install();
    return lists.values().stream().flatMap(List::stream).map(Entry::state).toList();
  }

  Breakpoint[] setLines(String path, SourceBreakpoint[] wanted) {
    return replace(
        "file " + path,
        all(wanted).map(it -> entry(() -> line(path, it.getLine()), it.getCondition())));
  }

  Breakpoint[] setFunctions(FunctionBreakpoint[] wanted) {
    return replace(
        "functions", all(wanted).map(it -> entry(() -> routine(it.getName()), it.getCondition())));
  }

  Breakpoint[] setInstructions(InstructionBreakpoint[] wanted) {
    return replace(
        "instructions", all(wanted).map(it -> entry(() -> instruction(it), it.getCondition())));
  }

  private static <T> Stream<T> all(T[] array) {
    return array == null ? Stream.empty() : Stream.of(array);
  }

  private Entry entry(Locator locator, String condition) {
    Breakpoint state = new Breakpoint();
    state.setId(++lastId);
    state.setReason(BreakpointNotVerifiedReason.PENDING);
    return new Entry(locator, condition == null ? "" : condition, state);
  }

  private Breakpoint[] replace(String list, Stream<Entry> entries) {
    lists.put(list, entries.toList());
    if (session != null) {
      install();
    }
    return lists.get(list).stream().map(Entry::state).toArray(Breakpoint[]::new);
  }

  private void install() {
    session.breakpoints().clear();
    lists.values().forEach(list -> list.forEach(this::install));
  }

  private void install(Entry entry) {
    Breakpoint state = entry.state();
    try {
      Place place = entry.locator().find();
      Expression test = entry.condition().isBlank() ? null : Expression.parse(entry.condition());
      session.breakpoints().add(new Breakpoints.Breakpoint(place, test));
      state.setVerified(true);
      state.setReason(null);
      if (place.isLine()) {
        state.setSource(positions.source(source));
        state.setLine(positions.toEditor(place.number()));
      } else {
        state.setInstructionReference(new Addresses(session).reference(place.number()));
      }
    } catch (DebuggerException error) {
      state.setReason(BreakpointNotVerifiedReason.FAILED);
      state.setMessage(error.getMessage());
    }
  }

  private Place line(String path, int wanted) throws DebuggerException {
    if (!positions.isSame(path, source)) {
      throw new DebuggerException("only the program's main file can have a breakpoint on a line");
    }
    int line =
        session
            .breakpoints()
            .lineFor(Math.max(1, positions.fromEditor(wanted)))
            .orElseThrow(() -> new DebuggerException("there is no code from this line on"));
    return new Place(true, line);
  }

  private Place routine(String name) throws DebuggerException {
    return session
        .map()
        .entryOf(name)
        .map(address -> new Place(false, address))
        .orElseThrow(() -> new DebuggerException("there is no routine called " + Text.quote(name)));
  }

  private Place instruction(InstructionBreakpoint wanted) throws DebuggerException {
    int index = new Addresses(session).search(wanted.getInstructionReference(), wanted.getOffset());
    if (index < 0) {
      throw new DebuggerException("there is no instruction at this address");
    }
    return new Place(false, session.map().addresses().get(index));
  }
}
