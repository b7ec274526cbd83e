package translab.site.exercise;

import java.util.List;

/** A question with its worked answer. Each part is a paragraph, a {@link Code} or a table. */
record Question(List<Object> parts, List<Object> answer) {
  record Code(String text) {}
}
