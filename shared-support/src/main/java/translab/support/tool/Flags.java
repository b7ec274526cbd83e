package translab.support.tool;

/** The options that mean the same in every tool that offers them. */
public final class Flags {
  public static final Flag OUTPUT =
      Flag.text("o", "output", "FILE", "write the result here; - is standard output");
  public static final Flag RUN = Flag.toggle(null, "run", "translate in memory and run");
  public static final Flag EXECUTE =
      Flag.toggle("x", "execute", "write the object file, then run it with a trace and times");
  public static final Flag CHECK = Flag.toggle(null, "check", "report errors only");
  public static final Flag FILTER =
      Flag.toggle("f", "filter", "read standard input, write standard output");
  public static final Flag LISTING = Flag.toggle("l", "listing", "print a numbered listing");
  public static final Flag SHOW_LOAD = Flag.toggle("l", "listing", "show the code as it is loaded");
  public static final Flag TOKENS = Flag.toggle("s", "tokens", "print each token as it is read");
  public static final Flag SYMBOLS = Flag.toggle("S", "symbols", "print the symbol table");
  public static final Flag TREE =
      Flag.text("V", "tree", "FILE", "write the tree: .svg, .vcg, .dot, .json, or else as text");
  public static final Flag DERIVATION_TREE =
      Flag.text(
          "V", TREE.name(), "FILE", "write the derivation tree: .svg, .vcg, .dot, .json or text");
  public static final Flag IGNORED_SYMBOLS =
      Flag.toggle("S", SYMBOLS.name(), "ignored; there is no symbol table");
  public static final Flag IGNORED_OUTPUT =
      Flag.text("o", OUTPUT.name(), "FILE", "ignored; no file is written");
  public static final Flag TAB_WIDTH =
      Flag.number("t", "tab-width", 1, 100, "columns between tab stops (default 8)");
  public static final Flag BUFFER_SIZE =
      Flag.number("T", "text-size", 0, Long.MAX_VALUE, "ignored; it once set a buffer size");
  public static final Flag VERBOSE = Flag.toggle("v", "verbose", "print a title and times");
  public static final Flag JSON = Flag.toggle(null, "json", "print messages as JSON lines");
  public static final Flag TRACE = Flag.toggle(null, "trace", "print each instruction as it runs");
  public static final Flag SHORT_TRACE = Flag.toggle("t", TRACE.name(), TRACE.help());
  public static final Flag DEBUG = Flag.toggle(null, "debug", "run in the debugger");
  public static final Flag INPUT =
      Flag.text(null, "input", "FILE", "the program reads this instead of standard input");
  public static final Flag MAX_STEPS =
      Flag.number(null, "max-steps", 0, Long.MAX_VALUE, "fail after N instructions");
  public static final Flag INTERPRET =
      Flag.toggle(null, "interpret", "never translate hot code to JVM bytecode");

  /** Each word for the running program. It is no option: the words follow {@code --}. */
  public static final Flag ARGUMENT = Flag.text(null, "argument", "WORD", "");

  public static final Flag HELP = Flag.toggle("h", "help", "print this help");
  public static final Flag VERSION = Flag.toggle(null, "version", "print the version");

  private Flags() {}
}
