package org.orsastudio.dsl.syntax;

import com.google.inject.Inject;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.model.regime.RegimePackage;

/** Names what could not be found, with the nearest match. */
public class LinkingMessages extends LinkingDiagnosticMessageProvider {

  private final IScopeProvider scopes;

  @Inject
  public LinkingMessages(IScopeProvider scopes) {
    this.scopes = scopes;
  }

  @Override
  public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
    Set<String> known = new TreeSet<>();
    scopes.getScope(context.getContext(), context.getReference()).getAllElements()
        .forEach(element -> known.add(element.getName().toString()));
    if (context.getReference().getEReferenceType().equals(RegimePackage.Literals.REGIME)) {
      known.addAll(StudyFiles.of(context.getContext()).catalog().regimes().keySet());
    }
    String name = context.getLinkText();
    String sort = context.getReference().getEReferenceType().getName().toLowerCase(Locale.ROOT);
    return new DiagnosticMessage("unknown " + sort + " '" + name + "'" + Spelling.hint(name, known),
        Severity.ERROR, org.eclipse.xtext.diagnostics.Diagnostic.LINKING_DIAGNOSTIC);
  }
}
