package org.deaworkbench.cli.internal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.syntax.Written;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.OpenMinimum;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Option;

/** The options of {@code dea allocate} for closing units, and for sharing out an overhead. */
final class RestructuringOptions {
  @Option(
      names = "--close",
      order = Topics.AIM,
      paramLabel = "N",
      description =
          "With --method totals: let up to N units close, and show what each closure is worth.")
  private int close;

  @Option(
      names = "--keep-open",
      order = Topics.SAFEGUARDS,
      paramLabel = "[GROUP=]N",
      description =
          "With --close and --group: the least number of units that stay open in each group, or in"
              + " one.")
  private List<String> keepOpen = new ArrayList<>();

  @Option(
      names = "--cost",
      order = Topics.BUDGETS,
      paramLabel = "AMOUNT",
      description = "With --method fixed-cost: the overhead to share out.")
  private Optional<Double> cost = Optional.empty();

  void applyTo(Allocation allocation, Columns columns) {
    allocation.setClose(close);
    cost.ifPresent(allocation::setCost);
    if (Allocations.isOverhead(allocation) && cost.isEmpty()) {
      throw new InvalidInputException("--method fixed-cost needs the overhead, as in --cost 1000.");
    }
    for (String text : keepOpen) {
      if (close == 0 || allocation.getGroupBy() == null) {
        throw new InvalidInputException(
            "--keep-open "
                + text
                + ": it goes with --close, and with --group for the column of groups.");
      }
      Written written =
          Written.of("--keep-open", text, "(?:(?<group>.+)=)? *(?<least>\\d{1,9})", "2, or east=2");
      OpenMinimum minimum = StudyFactory.eINSTANCE.createOpenMinimum();
      minimum.setLeast(Integer.parseInt(written.part("least")));
      if (!written.part("group").isEmpty()) {
        minimum.setGroup(
            Names.find(
                written.part("group"),
                Studies.groups(columns.study(), allocation.getGroupBy()),
                name -> name,
                "group",
                columns.table().place()));
      }
      allocation.getKeepOpen().add(minimum);
    }
  }
}
