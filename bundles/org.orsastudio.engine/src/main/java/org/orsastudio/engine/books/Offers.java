package org.orsastudio.engine.books;

import java.util.List;
import java.util.function.Predicate;
import org.orsastudio.api.Cession;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Responder;
import org.orsastudio.api.RiskInput;

/** All that books offer to risk modules. */
public record Offers(
    List<Exposure> exposures, List<RiskInput> inputs, List<Cession> cessions, List<Responder> responders) {

  /** Those of the life books, or of the others. */
  public Offers of(boolean life) {
    Predicate<LineOfBusiness> kept = line -> line.business().isLife() == life;
    return new Offers(
        exposures.stream().filter(offer -> kept.test(offer.line())).toList(),
        inputs.stream().filter(offer -> kept.test(offer.line())).toList(),
        cessions.stream().filter(offer -> kept.test(offer.line())).toList(),
        responders.stream().filter(offer -> kept.test(offer.line())).toList());
  }

  public Offers beforeReinsurance() {
    return new Offers(
        exposures.stream().map(offer -> new Exposure(offer.line(), offer.measure(), offer.gross(), offer.gross()))
            .toList(),
        inputs, List.of(), responders);
  }
}
