package org.deaworkbench.ui.internal.forms;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deaworkbench.model.Formulas;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.widgets.Text;

/** Offers the names that fit what is being typed in a formula. */
final class NameCompletion {
  private static final String KEY = "completion";

  /**
   * The name at the end of a text, with what stands before its dots. Its last quote may still be
   * open.
   */
  private static final Pattern NAME = Pattern.compile("(?:[\\p{L}\\p{N}_.]++|'[^']*+(?:'|$))++");

  private NameCompletion() {}

  static void attach(Text text, Supplier<List<String>> names) {
    ContentProposalAdapter adapter =
        new ContentProposalAdapter(
            text,
            new TextContentAdapter(),
            (contents, caret) -> proposals(contents, caret, names.get()),
            null,
            null);
    adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    text.setData(KEY, adapter);
  }

  /** Escape then closes the list, and must not take back the typing. */
  static boolean isOpen(Text text) {
    return text.getData(KEY) instanceof ContentProposalAdapter adapter
        && adapter.isProposalPopupOpen();
  }

  private static IContentProposal[] proposals(String contents, int caret, List<String> names) {
    String before = contents.substring(0, Math.min(caret, contents.length()));
    String typed =
        NAME.matcher(before)
            .results()
            .filter(word -> word.end() == before.length())
            .map(MatchResult::group)
            .findFirst()
            .orElse("");
    String start = before.substring(0, before.length() - typed.length());
    // A whole name gets no list, so that Enter ends the formula.
    return typed.isEmpty() || names.contains(typed)
        ? new IContentProposal[0]
        : Stream.concat(
                names.stream(), Formulas.functions().stream().map(function -> function + "("))
            .filter(name -> bare(name).startsWith(bare(typed)))
            .map(
                name ->
                    new ContentProposal(
                        start + name + contents.substring(before.length()),
                        name,
                        null,
                        start.length() + name.length()))
            .toArray(IContentProposal[]::new);
  }

  private static String bare(String name) {
    return name.replace("'", "").toLowerCase(Locale.ROOT);
  }
}
