/** LL(1) and LR tables, and the parsers that they drive. */
package translab.automata.parser;
