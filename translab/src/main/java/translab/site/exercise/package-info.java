/** Questions for exams, whose answers the compilers work out. */
package translab.site.exercise;
