package translab.lab.system;

import java.io.IOException;

/** A command ended in a way that says nothing about a student's work, such as Java not starting. */
public final class Inconclusive extends IOException {
  private static final long serialVersionUID = 1;

  public Inconclusive(String reason) {
    super(Quotation.printable(reason));
  }
}
