package org.orsastudio.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.orsastudio.ide.Completion;
import org.orsastudio.ide.Edit;
import org.orsastudio.ide.Problem;
import org.orsastudio.ui.common.Icons;
import org.orsastudio.ui.common.Words;

/** A line in the list of completions or of quick fixes. */
record Proposal(String label, String detail, String help, String icon, Edit edit)
    implements ICompletionProposal, ICompletionProposalExtension6 {

  static Proposal of(Completion completion) {
    String icon = switch (completion.sort()) {
      case FILE -> "file";
      case FOLDER -> "folder";
      default -> "item";
    };
    return new Proposal(completion.label(), completion.detail(), completion.help(), icon, completion.edit());
  }

  static Proposal of(Problem.Fix fix) {
    return new Proposal(Words.get("fix", fix.edit().text()), "", "", "fix", fix.edit());
  }

  @Override
  public void apply(IDocument document) {
    try {
      document.replace(edit.span().start(), edit.span().length(), edit.text());
    } catch (BadLocationException stale) {
      throw new IllegalStateException("a proposal lies outside its text", stale);
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    return new Point(edit.span().start() + edit.text().length(), 0);
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return help.isEmpty() ? null : label + "\n" + help;
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(label).append(detail.isEmpty() ? "" : "   " + detail, StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    return Icons.get(icon);
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
