/** What students hand in: whose each file is, and which of the files are the work. */
package translab.lab.handin;
