package org.orsastudio.capital.regimes;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import org.orsastudio.api.capital.RegimeFile;

/** A regime file that lies in this bundle, in the folder {@code regimes}. */
public abstract class ShippedRegime implements RegimeFile {

  private final String name;

  ShippedRegime(String name) {
    this.name = name;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final InputStream open() {
    return requireNonNull(ShippedRegime.class.getResourceAsStream("/regimes/" + name + ".orsa"), name);
  }
}
