package translab.minic.preprocess;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import translab.support.source.SourceText;

/**
 * The files that are part of the compiler, in the resource folder {@code include}. Their types
 * agree with the GNU C library. Each declaration starts a line, and one that is not ISO C says
 * {@code extern}. In messages their names are in angle brackets.
 */
public final class Headers {
  /** If several declare a name, the first is the one to suggest. */
  public static final List<String> NAMES =
      List.of(
          "stdio.h",
          "stdint.h",
          "assert.h",
          "ctype.h",
          "errno.h",
          "fenv.h",
          "float.h",
          "inttypes.h",
          "iso646.h",
          "limits.h",
          "locale.h",
          "math.h",
          "setjmp.h",
          "signal.h",
          "stdalign.h",
          "stdarg.h",
          "stdbool.h",
          "stddef.h",
          "stdlib.h",
          "stdnoreturn.h",
          "string.h",
          "tgmath.h",
          "time.h",
          "alloca.h",
          "dlfcn.h",
          "fcntl.h",
          "malloc.h",
          "memory.h",
          "strings.h",
          "sys/stat.h",
          "sys/time.h",
          "sys/types.h",
          "sys/wait.h",
          "unistd.h",
          "sys/socket.h",
          "netinet/in.h",
          "arpa/inet.h",
          "netdb.h");

  /** A macro's name follows "#define". Any other ends at the first '(', '[' or ';'. */
  private static final String DECLARED =
      "(?m)^(?:#define |[\\w}][^(;\\[\\n]*[ *](?=\\w+[(;\\[]))([A-Za-z_]\\w*)";

  private static final String PREDEFINED =
      """
      #define __STDC__ 1
      #define __STDC_HOSTED__ 1
      #define __STDC_VERSION__ 201710L
      #define __STDC_NO_ATOMICS__ 1
      #define __STDC_NO_COMPLEX__ 1
      #define __STDC_NO_THREADS__ 1
      #define __DATE__ "Jan  1 1970"
      #define __TIME__ "00:00:00"
      #define __MINI_C__ 1
      #define __x86_64__ 1
      #define __LP64__ 1
      #define __FUNCTION__ __func__
      #define __INT_MAX__ 2147483647
      #define __INT32_MAX__ 2147483647
      #define __linux__ 1
      #define __unix__ 1
      """;

  private Headers() {}

  /** Where a header is among the resources. */
  public static String resource(String name) {
    return "translab/minic/preprocess/include/" + name;
  }

  /** The name is one of {@link #NAMES}. */
  static SourceText read(String name) {
    try (InputStream header = Headers.class.getResourceAsStream("/" + resource(name))) {
      return new SourceText("<" + name + ">", new String(header.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What is read before every program. A definition is {@code NAME} or {@code NAME=TEXT}. */
  static SourceText predefined(List<String> definitions) {
    StringBuilder text = new StringBuilder(PREDEFINED);
    for (String definition : definitions) {
      String line =
          definition.contains("=") ? definition.replaceFirst("=", " ") : definition + " 1";
      text.append("#define ").append(line.replace('\n', ' ')).append('\n');
    }
    return new SourceText("<command line.h>", text.toString());
  }

  public static boolean isBuiltIn(SourceText source) {
    return source.name().endsWith(".h>");
  }

  /** The name in a header's declaration of a function. It stands before the first '('. */
  static Optional<String> declaredFunction(List<PreprocessingToken> declaration) {
    for (int at = 1; at < declaration.size() && !declaration.get(0).is("typedef"); at++) {
      if (declaration.get(at).is("(")) {
        return Optional.of(declaration.get(at - 1).text());
      }
    }
    return Optional.empty();
  }

  /** Each name that the library offers, with the header to include for it. */
  public static Map<String, String> index() {
    Map<String, String> index = new LinkedHashMap<>();
    Pattern declared = Pattern.compile(DECLARED);
    for (String header : NAMES) {
      for (Matcher found = declared.matcher(read(header).text()); found.find(); ) {
        index.putIfAbsent(found.group(1), header);
      }
    }
    index.keySet().removeIf(name -> name.startsWith("__"));
    return index;
  }
}
