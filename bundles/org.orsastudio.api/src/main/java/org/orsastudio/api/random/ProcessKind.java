package org.orsastudio.api.random;

import org.orsastudio.api.Arguments;
import org.orsastudio.api.Kind;

/**
 * A process that a study gives by its parameters, as in {@code random shares moves listed.price : gbm { … }}. Register
 * it as an OSGi service. Its parameters are constants or choices.
 */
public interface ProcessKind extends Kind {

  RandomProcess create(Arguments arguments);
}
