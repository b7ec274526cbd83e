package translab.workbench;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the machine's own Chromium. Without one, tests are skipped unless -Dbrowser.required. */
final class Chromium {
  private static final List<String> ARGUMENTS =
      List.of(
          "--headless",
          "--window-size=1366,850",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  private Chromium() {}

  static ChromeDriver start(Path downloads) throws IOException {
    File browser = need(onPath("chromium", "chromium-browser", "google-chrome"), "Chromium");
    File driver = need(onPath("chromedriver"), "chromedriver");
    ChromeOptions options = new ChromeOptions().setBinary(browser).addArguments(ARGUMENTS);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium will not start as root with it
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toRealPath().toString()));
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
  }

  static <T> T need(Optional<T> thing, String name) {
    if (thing.isPresent()) {
      return thing.get();
    }
    System.err.println("Skipping the browser tests: " + name + " is missing.");
    return abort(name + " is missing");
  }

  static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }
}
