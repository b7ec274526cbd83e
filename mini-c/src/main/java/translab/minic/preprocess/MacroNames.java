package translab.minic.preprocess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import translab.support.source.Span;
import translab.support.tool.Job;

/** Lists the macros of the source file, for messages. The tree has no trace of them. */
public final class MacroNames {
  private MacroNames() {}

  /** Each name that follows a '#define', with its first place. */
  public static Map<String, Span> of(Job job) {
    Map<String, Span> names = new LinkedHashMap<>();
    Scanner scanner = new Scanner(job.source(), job);
    for (List<PreprocessingToken> line = scanner.nextLine();
        !line.isEmpty();
        line = scanner.nextLine()) {
      if (line.size() > 2 && line.get(0).is("#") && line.get(1).is("define")) {
        names.putIfAbsent(line.get(2).text(), line.get(2).span());
      }
    }
    return names;
  }
}
