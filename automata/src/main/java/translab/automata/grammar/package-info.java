/** Grammars, and their FIRST and FOLLOW sets. */
package translab.automata.grammar;
