package org.orsastudio.dsl.syntax;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.model.core.Declaration;
import org.orsastudio.model.portfolio.Holding;
import org.orsastudio.model.portfolio.Portfolio;
import org.orsastudio.model.regime.Regime;
import org.orsastudio.model.regime.Source;
import org.orsastudio.model.riskmap.Risk;
import org.orsastudio.model.riskmap.RiskMap;

/** All the files of a study share one set of names, so that an imported scenario can name the importer's parts. */
public class OrsaScopeProvider implements IScopeProvider {

  @Override
  public IScope getScope(EObject context, EReference reference) {
    StudyFiles study = StudyFiles.of(context);
    Class<?> wanted = reference.getEReferenceType().getInstanceClass();
    if (wanted == Holding.class) {
      return Scopes.scopeFor(EcoreUtil2.getContainerOfType(context, Portfolio.class).getHoldings());
    }
    if (wanted == Risk.class) {
      return Scopes.scopeFor(study.all(RiskMap.class).stream().flatMap(map -> map.getRisks().stream()).toList());
    }
    if (wanted == Source.class) {
      IScope all = Scopes.scopeFor(
          study.all(Regime.class).stream().flatMap(regime -> regime.getSources().stream()).toList());
      Regime own = EcoreUtil2.getContainerOfType(context, Regime.class);
      return own == null ? all : Scopes.scopeFor(own.getSources(), all);
    }
    return Scopes.scopeFor(study.all(Declaration.class).stream().filter(wanted::isInstance).toList());
  }
}
