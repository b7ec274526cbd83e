package translab.prettyc.syntax;

import java.util.List;

/** Finds the macros that a source gets from other files. */
public interface Headers {
  Headers NONE = names -> List.of();

  /** The macros of each header that these {@code #include} names lead to, directly or not. */
  List<StringifyingMacros> read(List<String> names);
}
