/** Source files: text, positions and listings. */
package translab.support.source;
