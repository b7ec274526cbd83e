package translab.lab.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.apache.commons.io.FilenameUtils;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;

/** What is left of some files without their names, strings, comments and layout. */
final class Fingerprint {
  private static final String TOKEN =
      "\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'\\\\?.'|(?<word>[\\p{L}_$][\\p{L}\\w$]*)|\\w+|\\S";
  private static final Pattern LIKE_JAVA =
      tokens("//.*|/\\*(?s:.*?)\\*/|\\b(?:import|package)\\s[\\w\\s.*]+;");
  private static final Pattern SCRIPT = tokens("#.*");
  private static final Pattern ASSEMBLY = tokens(";.*");

  private Fingerprint() {}

  private static Pattern tokens(String comment) {
    return Pattern.compile("(?<comment>" + comment + ")|" + TOKEN);
  }

  /** Empty if the files are, in that sense, those that the lab starts with. */
  static Optional<String> of(Sources changed, Sources start) {
    List<String> files = new ArrayList<>();
    for (String path : changed.paths()) {
      String own = of(path, changed.get(path));
      if (start.get(path) == null || !own.equals(of(path, start.get(path)))) {
        files.add(own);
      }
    }
    return files.isEmpty()
        ? Optional.empty()
        : Optional.of(files.stream().sorted().toList().toString());
  }

  private static String of(String path, Bytes contents) {
    boolean isAssembly = path.endsWith(".mvm");
    Pattern pattern =
        isAssembly
            ? ASSEMBLY
            : FilenameUtils.isExtension(path, "py", "sh", "rb", "pl") ? SCRIPT : LIKE_JAVA;
    StringBuilder kept = new StringBuilder();
    for (Matcher token = pattern.matcher(contents.text()); token.find(); ) {
      String word = token.group("word");
      boolean isName =
          word != null && !(isAssembly ? word.matches("[A-Z]+") : SourceVersion.isKeyword(word));
      if (token.group("comment") == null) {
        kept.append(isName ? "name" : token.group().startsWith("\"") ? "text" : token.group())
            .append(' ');
      }
    }
    return Bytes.of(kept.toString()).checksum();
  }
}
