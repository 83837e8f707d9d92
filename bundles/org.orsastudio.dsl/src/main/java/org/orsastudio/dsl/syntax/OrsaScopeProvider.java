package org.orsastudio.dsl.syntax;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.model.core.Declaration;
import org.orsastudio.model.portfolio.Holding;
import org.orsastudio.model.portfolio.Portfolio;
import org.orsastudio.model.regime.Regime;
import org.orsastudio.model.regime.Source;

/** All the files of a study share one set of names, so that an imported scenario can name the importer's parts. */
public class OrsaScopeProvider implements IScopeProvider {

  @Override
  public IScope getScope(EObject context, EReference reference) {
    StudyFiles study = StudyFiles.of(context);
    Class<?> wanted = reference.getEReferenceType().getInstanceClass();
    if (wanted == Holding.class) {
      Portfolio portfolio = EcoreUtil2.getContainerOfType(context, Portfolio.class);
      return study.scope(portfolio, () -> indexed(portfolio.getHoldings().stream()));
    }
    IScope all = study.scope(wanted, () -> indexed(study.all(Declaration.class).stream()
        .flatMap(declaration -> Stream.concat(Stream.of(declaration), declaration.eContents().stream()))
        .filter(wanted::isInstance)));
    Regime own = wanted == Source.class ? EcoreUtil2.getContainerOfType(context, Regime.class) : null;
    return own == null ? all : Scopes.scopeFor(own.getSources(), all);
  }

  /** Of two with one name, the first is found. */
  private static IScope indexed(Stream<? extends EObject> elements) {
    return MapBasedScope.createScope(IScope.NULLSCOPE, Scopes.scopedElementsFor(elements.toList()));
  }
}
