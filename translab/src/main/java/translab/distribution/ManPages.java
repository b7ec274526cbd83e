package translab.distribution;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import translab.support.cli.Help;
import translab.support.tool.Flag;
import translab.support.tool.Manual;

/** What {@code --help} says, in roff. */
record ManPages(LocalDate date) {
  /** A subcommand's page is named as git's are: translab-lab-check. */
  static String title(Manual manual) {
    return manual.name().replace(' ', '-');
  }

  String page(Manual manual) {
    return head(title(manual), manual.summary())
        + """
        .SH SYNOPSIS
        .B %s
        %s
        .SH OPTIONS
        %s.SH EXAMPLE
        %s
        .SH SEE ALSO
        .BR translab (1)
        """
            .formatted(
                roff(manual.name()),
                roff("[options] " + manual.operands()),
                Help.flags(manual).stream().map(ManPages::option).collect(joining()),
                roff(manual.name() + " " + manual.example()));
  }

  String overview(List<Manual> manuals) {
    return head("translab", "small language translators for compiler courses")
        + """
        .SH SYNOPSIS
        .B translab
        COMMAND [options] ...
        .SH COMMANDS
        %s.SH EXIT STATUS
        All the commands end in the same way.
        .IP 0
        Success.
        .IP 1
        The input has errors, or a check failed.
        .IP 2
        Wrong usage, a file that cannot be read or written, or too little memory.
        .IP 3
        The program failed at run time.
        .SH ENVIRONMENT
        .IP JAVA_HOME
        The Java to use, in place of the one on the PATH.
        .IP NO_COLOR
        If it is not empty, messages have no colour.
        .SH SEE ALSO
        The languages and machines are described in the docs folder, beside bin.
        """
            .formatted(manuals.stream().map(ManPages::reference).collect(joining()));
  }

  private String head(String title, String summary) {
    return """
    .TH %s 1 %s "translab %s"
    .nh
    .ad l
    .SH NAME
    %s \\- %s
    """
        .formatted(
            title.toUpperCase(Locale.ROOT), date, Help.version(), roff(title), roff(summary));
  }

  private static String option(Flag flag) {
    String letter = flag.letter() == null ? "" : "\\fB\\-" + flag.letter() + "\\fR, ";
    String argument = flag.argument() == null ? "" : " \\fI" + flag.argument() + "\\fR";
    String name = "\\fB" + roff("--" + flag.name()) + "\\fR";
    return ".TP\n" + letter + name + argument + "\n" + roff(flag.help()) + "\n";
  }

  private static String reference(Manual manual) {
    return ".TP\n.BR " + roff(title(manual)) + " (1)\n" + roff(manual.summary()) + "\n";
  }

  /** A backslash would start an escape, and a leading dot or apostrophe a request. */
  private static String roff(String text) {
    String escaped = text.strip().replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
    return escaped.startsWith(".") ? "\\&" + escaped : escaped;
  }
}
