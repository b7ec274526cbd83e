/** Measures a lab's cases: how many small faults in the model solution they catch. */
package translab.lab.mutant;
