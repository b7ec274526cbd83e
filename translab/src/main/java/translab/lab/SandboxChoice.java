package translab.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import translab.lab.system.Bubblewrap;
import translab.lab.system.Limits;
import translab.lab.system.OtherUser;
import translab.lab.system.Sandbox;
import translab.support.cli.Refusal;
import translab.support.text.Text;
import translab.support.tool.Flag;
import translab.support.tool.Settings;

/** The option {@code --sandbox}. Students' code runs with the instructor's rights only if asked. */
final class SandboxChoice {
  static final Flag MODE = Flag.text(null, "sandbox", "MODE", "require (the default), user or off");
  static final Flag MEMORY =
      Flag.number(
          null, "memory", 256, 1 << 20, "MiB for a submission in the sandbox (default 2048)");

  private static final String OTHERWISE =
      """
        or, as root in a container that you will throw away, give --sandbox user
        or, to let students' code read and change your files, give --sandbox off\
      """;

  private static final String APPARMOR =
      """
        on Ubuntu 24.04 and later, AppArmor stops bubblewrap until you run:
          echo 'abi <abi/4.0>, profile bwrap /usr/bin/bwrap flags=(unconfined) { userns, }' | sudo tee /etc/apparmor.d/bwrap
          sudo apparmor_parser -r /etc/apparmor.d/bwrap
      """;

  private SandboxChoice() {}

  /** The secrets are the folders that submissions must not see. */
  static Sandbox of(Settings settings, List<Path> secrets) throws Refusal {
    String mode = settings.text(MODE).orElse("require");
    Limits limits =
        Limits.USUAL.withMemory((int) settings.number(MEMORY, Limits.USUAL.megabytesOfMemory()));
    return switch (mode) {
      case "require", "auto" -> bubblewrap(new Bubblewrap(secrets, limits));
      case "user" -> otherUser(new OtherUser(OtherUser.NOBODY, limits));
      case "off" -> Sandbox.NONE;
      default -> throw new Refusal("--sandbox takes require, user or off, not " + Text.quote(mode));
    };
  }

  private static Sandbox bubblewrap(Sandbox sandbox) throws Refusal {
    if (!System.getProperty("os.name").equals("Linux")) {
      throw new Refusal(
          "the sandbox needs Linux, so nothing was graded\n  grade on Linux, or in a Linux virtual machine\n"
              + OTHERWISE);
    }
    Optional<String> problem = sandbox.problem();
    if (problem.isPresent()) {
      String cure =
          problem.get().contains("cannot run program")
              ? "  install it, as with: sudo apt install bubblewrap\n"
              : APPARMOR;
      throw new Refusal(
          "the sandbox, bubblewrap, does not work, so nothing was graded\n  the reason: "
              + problem.get()
              + "\n"
              + cure
              + OTHERWISE);
    }
    return sandbox;
  }

  private static Sandbox otherUser(Sandbox sandbox) throws Refusal {
    Optional<String> problem = sandbox.problem();
    if (problem.isPresent()) {
      throw new Refusal("--sandbox user needs root, on Linux (" + problem.get() + ")");
    }
    return sandbox;
  }
}
