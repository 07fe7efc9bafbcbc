package org.deaworkbench.ui.internal.wizards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.Remedy;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.WorkbenchWording;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A button for each way to read a table that gets past a refusal. */
final class AdviceButtons {
  private static final int MOST_OFFERS = 3;
  private static final int MOST_STEPS = 3;
  private static final int LONGEST_LABEL = 90;

  /** A way that was tried, and what came of it. */
  record Offer<T>(String label, TableSource source, T outcome) {}

  private final Composite bar;
  private final Latest trying = new Latest();

  AdviceButtons(Composite parent, int span) {
    bar = Ui.wrapping(new Composite(parent, SWT.NONE), span);
    RowLayoutFactory.fillDefaults().applyTo(bar);
    clear();
  }

  void clear() {
    trying.cancel();
    Arrays.stream(bar.getChildren()).forEach(Control::dispose);
    Ui.show(bar, false);
    bar.getParent().layout(true, true);
  }

  /** The trial runs off the UI thread. It throws a refusal, or is empty if rows would be lost. */
  <T> void offer(
      Message refusal,
      TableSource source,
      Function<TableSource, Optional<T>> trial,
      Consumer<Offer<T>> onChoice) {
    clear();
    trying.<List<Offer<T>>>request(
        bar,
        () -> offers(refusal, source, trial, 1),
        offers -> show(offers, onChoice),
        unexpected -> clear());
  }

  private static <T> List<Offer<T>> offers(
      Message refusal, TableSource source, Function<TableSource, Optional<T>> trial, int step) {
    List<Offer<T>> offers = new ArrayList<>();
    for (Message.Advice advice : refusal.advice()) {
      if (offers.size() < MOST_OFFERS
          && step <= MOST_STEPS
          && advice.remedy() instanceof Remedy.Reading remedy) {
        source.following(remedy).stream()
            .filter(other -> !other.equals(source))
            .flatMap(other -> attempt(label(remedy, other), other, trial, step).stream())
            .findFirst()
            .ifPresent(offers::add);
      }
    }
    return offers;
  }

  /** A further fault is cured too, unless the user has to choose how. */
  private static <T> Optional<Offer<T>> attempt(
      String label, TableSource source, Function<TableSource, Optional<T>> trial, int step) {
    try {
      return trial.apply(source).map(outcome -> new Offer<>(label, source, outcome));
    } catch (InvalidInputException e) {
      return Optional.of(offers(e.advised(), source, trial, step + 1))
          .filter(next -> next.size() == 1)
          .map(next -> next.get(0))
          .map(next -> new Offer<>(label + ", and " + next.label(), next.source(), next.outcome()));
    }
  }

  private static String label(Remedy.Reading remedy, TableSource followed) {
    Optional<String> value =
        remedy
            .value()
            .or(
                () ->
                    Optional.of(String.join(", ", followed.values(remedy.option())))
                        .filter(text -> !text.isEmpty()));
    return WorkbenchWording.INSTANCE.action(
        new Remedy.Reading(remedy.option(), remedy.used(), value));
  }

  private <T> void show(List<Offer<T>> offers, Consumer<Offer<T>> onChoice) {
    for (Offer<T> offer : offers) {
      // The choice disposes of the button.
      Ui.button(
          bar,
          Ui.literal(
              Labels.shortened(
                  offer.label().substring(0, 1).toUpperCase(Locale.ROOT)
                      + offer.label().substring(1),
                  LONGEST_LABEL)),
          () -> Ui.later(bar, () -> onChoice.accept(offer)));
    }
    Ui.show(bar, !offers.isEmpty());
    bar.getParent().layout(true, true);
  }
}
