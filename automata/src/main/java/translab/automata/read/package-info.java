/** The notations in which users write regular expressions, tokens and grammars. */
package translab.automata.read;
