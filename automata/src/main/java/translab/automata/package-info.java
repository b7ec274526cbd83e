/** The command that shows scanners and parsers being made. */
package translab.automata;
