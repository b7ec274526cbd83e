package translab.minic.ir;

import java.util.List;

/**
 * The code of one source file.
 *
 * @param variables those of file scope, for a debugger
 * @param hasChecks whether it is for the machine, and has {@link Check} instructions
 */
public record Unit(
    List<Data> data, List<Function> functions, List<Variable> variables, boolean hasChecks) {}
