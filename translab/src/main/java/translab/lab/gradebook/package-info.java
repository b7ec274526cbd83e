/** Moodle's and Canvas's tables of grades, and putting the marks into them. */
package translab.lab.gradebook;
