package translab.workbench;

import org.teavm.classlib.ResourceSupplier;
import org.teavm.classlib.ResourceSupplierContext;
import translab.minic.preprocess.Headers;

/** Tells TeaVM which resources to put in the page's script: the headers of mini-c. */
public final class SiteResources implements ResourceSupplier {
  @Override
  public String[] supplyResources(ResourceSupplierContext context) {
    return Headers.NAMES.stream().map(Headers::resource).toArray(String[]::new);
  }
}
