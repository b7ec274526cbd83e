package translab.workbench;

import java.util.Collection;
import org.teavm.extension.spi.resources.ResourcesPolicy;
import translab.minic.preprocess.Headers;

/** Tells TeaVM which resources to put in the page's script: the headers of mini-c. */
public final class SiteResources implements ResourcesPolicy {
  @Override
  public String[] supplyResources(Collection<? extends String> classes) {
    return Headers.NAMES.stream().map(Headers::resource).toArray(String[]::new);
  }
}
