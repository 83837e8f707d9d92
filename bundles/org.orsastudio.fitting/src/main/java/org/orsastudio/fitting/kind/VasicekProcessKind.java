package org.orsastudio.fitting.kind;

import java.util.List;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.random.ProcessKind;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.process.VasicekProcess;
import org.osgi.service.component.annotations.Component;

/** {@code random … : vasicek}. The long-run mean is no parameter, since the paths are centred on the plan's curve. */
@Component(service = ProcessKind.class)
public final class VasicekProcessKind extends DeclaredKind implements ProcessKind {

  public VasicekProcessKind() {
    super("vasicek", "A curve moved by a normal short rate that reverts to the plan's.",
        List.of(MeanRevertingProcessKind.KAPPA, MeanRevertingProcessKind.SIGMA));
  }

  @Override
  public RandomProcess create(Arguments arguments) {
    return new VasicekProcess(
        arguments.number(MeanRevertingProcessKind.KAPPA), arguments.number(MeanRevertingProcessKind.SIGMA));
  }
}
