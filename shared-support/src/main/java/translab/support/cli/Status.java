package translab.support.cli;

import translab.support.diagnostic.Diagnostic.Severity;
import translab.support.diagnostic.Diagnostics;

/** How a command ended. */
public enum Status {
  SUCCESS(0),
  INPUT_ERRORS(1),
  MISUSE(2),
  RUN_FAILED(3);

  private final int code;

  Status(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  static Status of(Diagnostics diagnostics) {
    if (diagnostics.has(Severity.ERROR)) {
      return INPUT_ERRORS;
    }
    return diagnostics.has(Severity.FAULT) ? RUN_FAILED : SUCCESS;
  }
}
