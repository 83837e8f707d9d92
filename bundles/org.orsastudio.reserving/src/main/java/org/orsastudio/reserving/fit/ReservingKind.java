package org.orsastudio.reserving.fit;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.osgi.service.component.annotations.Component;

/** A reserving method as a model that a study can fit. Each nested class registers one as a service. */
public abstract class ReservingKind implements ModelKind {

  private static final Parameter PAID_UNIT = Parameter.constant("paid_unit", Unit.MONEY,
      "What 1 in the triangle stands for: 1k if it is in thousands.").in(Range.POSITIVE).orElse(1);

  private final Method method;

  ReservingKind(Method method) {
    this.method = method;
  }

  @Override
  public String name() {
    return method.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String help() {
    return method.help();
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(Stream.of(PAID_UNIT), method.parameters().stream()).toList();
  }

  @Override
  public boolean readsTriangle() {
    return true;
  }

  @Override
  public Fit fit(FitContext context) {
    ReserveAnalysis analysis = ReserveAnalysis.of(method, context.data(), context.isIncremental(), context.arguments(),
        Runtime.getRuntime().availableProcessors());
    return ReserveFit.of(analysis, context.arguments().number(PAID_UNIT));
  }

  /** {@code fit chain_ladder}. */
  @Component(service = ModelKind.class)
  public static final class ChainLadderKind extends ReservingKind {
    public ChainLadderKind() {
      super(Method.CHAIN_LADDER);
    }
  }

  /** {@code fit mack}. */
  @Component(service = ModelKind.class)
  public static final class MackKind extends ReservingKind {
    public MackKind() {
      super(Method.MACK);
    }
  }

  /** {@code fit bootstrap}. */
  @Component(service = ModelKind.class)
  public static final class BootstrapKind extends ReservingKind {
    public BootstrapKind() {
      super(Method.BOOTSTRAP);
    }
  }

  /** {@code fit mack_bootstrap}. */
  @Component(service = ModelKind.class)
  public static final class MackBootstrapKind extends ReservingKind {
    public MackBootstrapKind() {
      super(Method.MACK_BOOTSTRAP);
    }
  }

  /** {@code fit re_reserving}. */
  @Component(service = ModelKind.class)
  public static final class ReReservingKind extends ReservingKind {
    public ReReservingKind() {
      super(Method.RE_RESERVING);
    }
  }

  /** {@code fit bornhuetter_ferguson}. */
  @Component(service = ModelKind.class)
  public static final class BornhuetterFergusonKind extends ReservingKind {
    public BornhuetterFergusonKind() {
      super(Method.BORNHUETTER_FERGUSON);
    }
  }
}
