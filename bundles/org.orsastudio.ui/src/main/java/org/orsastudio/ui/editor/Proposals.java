package org.orsastudio.ui.editor;

import java.nio.file.Path;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.jspecify.annotations.Nullable;
import org.orsastudio.ide.EditingService;
import org.orsastudio.ide.Lines;

/** Offers the completions at the cursor, and the quick fixes of its line. */
record Proposals(EditingService service, Path file, Markers markers)
    implements IContentAssistProcessor, IQuickAssistProcessor {

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return service.complete(file, offset).stream().map(Proposal::of).toArray(ICompletionProposal[]::new);
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    Lines lines = new Lines(context.getSourceViewer().getDocument().get());
    int line = lines.line(context.getOffset());
    return markers.fixes(lines.offset(line, 0), lines.offset(line, Integer.MAX_VALUE)).stream().map(Proposal::of)
        .toArray(ICompletionProposal[]::new);
  }

  /** A path goes on after a dot, and so does a number, for which nothing is offered. */
  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'.'};
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return true;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
