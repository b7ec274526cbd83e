/** The constructions, step by step, as tables and graphs. */
package translab.automata.show;
