package org.orsastudio.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.orsastudio.dsl.syntax.LinkingMessages;
import org.orsastudio.dsl.syntax.OrsaScopeProvider;
import org.orsastudio.dsl.syntax.OrsaValueConverters;
import org.orsastudio.dsl.syntax.SyntaxMessages;

/** The language's own services, in place of Xtext's defaults. */
public class OrsaRuntimeModule extends AbstractOrsaRuntimeModule {

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return OrsaValueConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return OrsaScopeProvider.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return SyntaxMessages.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
    return LinkingMessages.class;
  }

  @SingletonBinding(eager = true)
  public Class<? extends OrsaValidator> bindOrsaValidator() {
    return OrsaValidator.class;
  }
}
