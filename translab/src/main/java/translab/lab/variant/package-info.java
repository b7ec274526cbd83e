/** Programs that no student has seen, made from those of the cases and the instructor's seed. */
package translab.lab.variant;
