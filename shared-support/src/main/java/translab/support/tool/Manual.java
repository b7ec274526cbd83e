package translab.support.tool;

import java.util.List;

/**
 * What a command says about itself.
 *
 * @param summary a lower-case phrase, such as "runs a MiniLAX program"
 * @param operands what follows the options, such as {@code FILE[.m]}
 * @param example the arguments of a typical use
 */
public record Manual(
    String name, String summary, String operands, String example, List<Flag> flags) {}
