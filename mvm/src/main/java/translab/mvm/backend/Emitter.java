package translab.mvm.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import translab.mvm.machine.Mvm;
import translab.mvm.machine.Opcode;
import translab.support.machine.Program.Line;
import translab.support.machine.Shape;
import translab.support.machine.SourceMap;
import translab.support.mini.Literals;
import translab.support.mini.Operator;
import translab.support.source.Span;
import translab.support.text.Text;
import translab.support.tool.Job;
import translab.support.tool.Translation;
import translab.support.view.Table;
import translab.support.view.Tree;

/**
 * Writes the commented assembly of miniloop and minitree. Each method takes the span of the source
 * that it translates. Each source line is copied into a comment above its first instruction.
 */
public final class Emitter {
  public static final String HEADING = "; compiled from ";

  private static final int CODE_START = 0x1000;
  private static final int DATA_START = 0x8000;
  private static final int LONGEST_COMMENT = 100;
  private static final String INDENT = "        ";

  private final Job job;
  private final List<Line> lines = new ArrayList<>();
  private final List<SourceMap.Variable> variables = new ArrayList<>();
  private final SourceMap map = new SourceMap();
  private final Table symbols = new Table("name", "line", "address");

  // The addresses that the assembler will give to the next instruction and the next data.
  private int code = CODE_START;
  private int data = DATA_START;

  private int temporariesNamed;
  private int temporariesUsed;
  private int numbers;
  private int lastLineQuoted;

  /** True when no more text is needed: memory is full, or the parse is only to find errors. */
  private boolean stopped;

  public Emitter(Job job) {
    this.job = job;
    this.stopped = job.isTrial();
    put(HEADING + job.source().name().replace('\n', ' ').replace('\r', ' '), null);
    put(INDENT + "DATA 0x" + Text.hex(DATA_START, 4), null);
    put("__MPP_DATA:", null);
    put(INDENT + "CODE 0x" + Text.hex(CODE_START, 4), null);
    put("__MPP_CODE:", null);
  }

  /** A temporary that no instruction has used yet. */
  public Operand newTemporary() {
    return new Operand.Temporary(temporariesNamed++);
  }

  /** The next number for the labels of a string, an {@code if} or a {@code while}. */
  public int newNumber() {
    return numbers++;
  }

  /** Reserves a word for a variable, unless it has one already. */
  public void reserve(Symbol variable) {
    if (!variable.hasAddress()) {
      Span span = variable.name.span();
      variable.address = data;
      symbols.add(span, variable.plain(), span.line(), Text.hex(data, 4));
      variables.add(new SourceMap.Variable(variable.plain(), data, Shape.Scalar.INTEGER, false));
      putData(variable.assembly(), "WORD 0", 2, span);
    }
  }

  public void compute(Operand target, Operand x, Operator operator, Operand y, Span span) {
    if (stopped) {
      return;
    }
    String meaning = x.plain() + " " + operator.symbol() + " " + y.plain();
    store(Opcode.of(operator), target, x.assembly() + ", " + y.assembly(), meaning, span);
  }

  public void copy(Operand target, Operand value, Span span) {
    store(Opcode.CPY, target, value.assembly(), value.plain(), span);
  }

  public void print(Operand value, Span span) {
    instruction("PRTI", value.assembly(), "print " + value.plain(), Opcode.PRTI.size(), span);
  }

  /** The string is still in its quotes: the assembler has the same escapes. */
  public void printString(int number, String quoted, Span span) {
    putData("__STR_" + number, "STRING " + quoted, Literals.string(quoted).length + 1, span);
    instruction("PRTS", "__STR_" + number, "print the string", Opcode.PRTS.size(), span);
  }

  public void label(String label, Span span) {
    quoteSourceLine(span);
    put(label + ":", span);
  }

  public void jump(String label, Span span) {
    instruction("BRA", label, "go to " + label, Opcode.BEQ.size(), span);
  }

  public void jumpIfZero(Operand value, String label, Span span) {
    String meaning = "if " + value.plain() + " == 0 go to " + label;
    instruction("BEQ", value.assembly() + "," + label, meaning, Opcode.BEQ.size(), span);
  }

  /** Ends the program, for a compiler that has no tree. */
  public Translation finish() {
    return finish(Optional::empty);
  }

  /** Ends the program. {@code -V} will write the given tree. */
  public Translation finish(Supplier<Optional<Tree>> tree) {
    put("", null);
    map.put(code, null);
    map.add(new SourceMap.Routine("main", 0, Mvm.MEMORY_SIZE, variables));
    lines.add(new Line(code, Text.hex(code, 4), INDENT + "HALT", null));
    put(INDENT + "DATA", null);
    put("__temp: BLOCKW " + temporariesUsed, null);
    put(INDENT + "END __MPP_CODE", null);
    return new Compilation(lines, map, symbols, tree);
  }

  private void store(Opcode opcode, Operand target, String sources, String meaning, Span span) {
    if (target instanceof Operand.Temporary temporary) {
      temporariesUsed = Math.max(temporariesUsed, temporary.number() + 1);
    }
    instruction(
        opcode.name(),
        target.assembly() + ", " + sources,
        target.plain() + " := " + meaning,
        opcode.size(),
        span);
  }

  private void instruction(String mnemonic, String operands, String comment, int size, Span span) {
    quoteSourceLine(span);
    if (fits(span, size, 0)) {
      String text = INDENT + Text.left(Text.left(mnemonic, 5) + operands, 51) + " ; " + comment;
      lines.add(new Line(code, Text.hex(code, 4), text, span));
      map.put(code, span);
      code += size;
    }
  }

  private void putData(String label, String directive, int size, Span span) {
    quoteSourceLine(span);
    if (fits(span, 0, size)) {
      put(INDENT + "DATA", span);
      put(Text.left(label + ": ", INDENT.length()) + directive, span);
      put(INDENT + "CODE", span);
      data += size;
    }
  }

  private boolean fits(Span span, int moreCode, int moreData) {
    boolean codeFits = code + moreCode + Opcode.HALT.size() <= DATA_START;
    boolean dataFits = data + moreData + 2 * temporariesUsed <= Mvm.MEMORY_SIZE;
    if (!stopped && !(codeFits && dataFits)) {
      stopped = true;
      job.report(TargetRules.memoryIsFull(span, !codeFits));
    }
    return !stopped;
  }

  private void quoteSourceLine(Span span) {
    if (!stopped && span.line() > lastLineQuoted) {
      lastLineQuoted = span.line();
      String text = span.source().line(lastLineQuoted).text().strip();
      if (text.length() > LONGEST_COMMENT) {
        text = text.substring(0, LONGEST_COMMENT) + "...";
      }
      put("", null);
      put("; " + lastLineQuoted + ": " + text, null);
    }
  }

  private void put(String text, Span span) {
    if (!stopped) {
      lines.add(new Line(-1, "", text, span));
    }
  }
}
