package translab.support.tool;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The options that were given, with their values. */
public final class Settings {
  public static final Settings NONE = new Settings(Map.of());

  private final Map<String, String> values;

  private Settings(Map<String, String> values) {
    this.values = values;
  }

  public Settings with(Flag flag) {
    return with(flag, "");
  }

  public Settings with(Flag flag, String value) {
    Map<String, String> more = new HashMap<>(values);
    more.put(flag.name(), value);
    return new Settings(more);
  }

  public boolean has(Flag flag) {
    return values.containsKey(flag.name());
  }

  public Optional<String> text(Flag flag) {
    return Optional.ofNullable(values.get(flag.name()));
  }

  public long number(Flag flag, long otherwise) {
    return has(flag) ? Long.parseLong(values.get(flag.name())) : otherwise;
  }
}
