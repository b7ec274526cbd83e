/** From a regular expression to a scanner. */
package translab.automata.scanner;
