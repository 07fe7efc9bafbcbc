package org.deaworkbench.cli.internal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.cli.internal.advice.OptionEdit;
import org.deaworkbench.cli.internal.advice.OptionFault;
import org.deaworkbench.cli.internal.command.PeriodOrderOption;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Direction;
import org.deaworkbench.model.study.Protection;
import org.deaworkbench.model.study.Response;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dea allocate}. */
@Command(
    header = "Share out budgets: towards each unit's best size, for the best totals, or by need.",
    description = {
      "A budget says how much a factor's total changes. Bounds say how much each unit's value may"
          + " change; without them, a unit gets between 0 and the whole budget. A factor with"
          + " neither stays as it is. Every planned unit stays within what some mix of today's"
          + " units attains, and the plan is checked.",
      "",
      "For a plan that hurts no unit, give bounds, --keep-productivity and --refine."
    },
    footer = {
      "  dea allocate branches.csv --inputs staff,rent --outputs sales --budget staff=+12 \\",
      "      --bounds staff=0..+25%% --keep-productivity --refine",
      "  dea allocate plants.csv --inputs capital --outputs power --undesirable-outputs co2 \\",
      "      --method totals --maximise power --budget co2=-10%% --bounds co2=-30%%..0 \\",
      "      --budget \"capital <= +500\" --keep-productivity --out plan.xlsx",
      "  dea allocate plants.csv --inputs capital --outputs power --undesirable-outputs co2 \\",
      "      --method zero-sum --budget co2=-10%%"
    })
public final class AllocateCommand extends TableCommand {
  @Option(
      names = "--budget",
      order = Topics.BUDGETS,
      paramLabel = "F=TOTAL",
      description =
          "The change in a factor's total: capital=+15000, staff=-5%%, or a level, staff=@900."
              + " Write <= or >= for at most or at least, with spaces and double quotes so that"
              + " every shell passes it on. For a group, \"co2[east] <= -8%%\"; for one purse that"
              + " pays for several factors, \"40*staff+books <= +1%%\".")
  private List<String> budgets = new ArrayList<>();

  @Option(
      names = "--bounds",
      order = Topics.BUDGETS,
      paramLabel = "F=LOW..HIGH",
      description =
          "Each unit's change: staff=0..25, or land=-40%%..+50%% of its own value. For one unit,"
              + " staff[North]=0..2. A side may be left out.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--group",
      order = Topics.BUDGETS,
      paramLabel = "COLUMN",
      description = "The column that says which group each unit is in, for budgets by group.")
  private Optional<String> groupBy = Optional.empty();

  @Option(
      names = "--soft",
      order = Topics.BUDGETS,
      paramLabel = "F,...",
      description = "Budgets that are missed by as little as possible if they can't be met.")
  private List<String> soft = new ArrayList<>();

  @Option(
      names = "--weights",
      order = Topics.AIM,
      paramLabel = "COLUMN",
      description = "How much each unit matters. By default all count equally.")
  private Optional<String> weights = Optional.empty();

  @Option(
      names = "--method",
      order = Topics.AIM,
      paramLabel = "NAME",
      description =
          "target (the default): bring each unit closest to its most productive size. totals: the"
              + " most, or least, of chosen totals. zero-sum: share out one quota by need."
              + " published: the paper's own estimate. lozano-villa: the least inputs in all."
              + " fixed-cost: share out an overhead.")
  private String method = "target";

  @Option(
      names = "--maximise",
      order = Topics.AIM,
      paramLabel = "F[=W],...",
      description = "With --method totals: totals to make as large as possible, with weights.")
  private List<String> maximise = new ArrayList<>();

  @Option(
      names = "--minimise",
      order = Topics.AIM,
      paramLabel = "F[=W],...",
      description = "With --method totals: totals to make as small as possible.")
  private List<String> minimise = new ArrayList<>();

  @Option(
      names = "--keep-productivity",
      order = Topics.SAFEGUARDS,
      description = "Leave no unit less productive than today, as far as the budgets allow.")
  private boolean keepProductivity;

  @Option(
      names = "--efficiency-gain",
      order = Topics.SAFEGUARDS,
      paramLabel = "G%",
      description =
          "The share of its inefficiency that a unit is trusted to remove. The default is 100%%,"
              + " and 0%% for the method totals and for the fitted response.")
  private Optional<String> efficiencyGain = Optional.empty();

  @Option(
      names = "--protect",
      order = Topics.SAFEGUARDS,
      paramLabel = "MODE",
      description =
          "best-effort (the default): units end worse off only as far as the budgets force it."
              + " strict: refuse such a plan. off: let some lose if others gain more.")
  private String protect = "best-effort";

  @Option(
      names = "--pin",
      order = Topics.BUDGETS,
      paramLabel = "F[UNIT]=CHANGE",
      description = "Fix one unit's change, as in staff[North]=+2, and plan the rest.")
  private List<String> pins = new ArrayList<>();

  @Option(
      names = "--refine",
      order = Topics.SAFEGUARDS,
      description =
          "Search on for a plan that leaves no unit worse off when its most productive scale size"
              + " is found anew.")
  private boolean refine;

  @Option(
      names = "--whole",
      order = Topics.BUDGETS,
      paramLabel = "F",
      description = "Factors that change by whole numbers only, such as staff.")
  private List<String> whole = new ArrayList<>();

  @Option(
      names = "--time-limit",
      order = Topics.SOLVING,
      paramLabel = "SECONDS",
      description =
          "How long to search for the best whole numbers, or closures. The default is 60.")
  private Optional<Double> timeLimit = Optional.empty();

  @Option(
      names = "--sweep",
      order = Topics.WHAT_IF,
      paramLabel = "F=FROM..TO",
      description = "What if: also solve for a range of totals of one budget.")
  private List<String> sweeps = new ArrayList<>();

  @Option(
      names = "--sweep-group",
      order = Topics.WHAT_IF,
      paramLabel = "UNIT,...",
      description = "What if: also solve as these units get more of the weight.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--steps",
      order = Topics.WHAT_IF,
      paramLabel = "N",
      description = "The steps of each sweep. The default is 9.")
  private int steps = 9;

  @Option(
      names = "--period",
      order = Topics.PERIODS,
      paramLabel = "COLUMN",
      description =
          "For a panel, the column with each row's year. The plan starts from the last period, and"
              + " the second opinion is fitted on the history.")
  private Optional<String> period = Optional.empty();

  @Option(
      names = "--response",
      order = Topics.SAFEGUARDS,
      paramLabel = "frontier|fitted",
      description =
          "How outputs answer to inputs. frontier (the default): as along the frontier. fitted: as"
              + " the units' own data show, which more often comes true.")
  private String response = "frontier";

  @Option(
      names = "--returns",
      order = Topics.SAFEGUARDS,
      paramLabel = "vrs|crs",
      description = "With crs, a mix of units is attainable at any scale. The default is vrs.")
  private String returns = "vrs";

  @Option(
      names = "--years",
      order = Topics.SAFEGUARDS,
      paramLabel = "N",
      description = "Also show a milestone for each year, on the straight way to the plan.")
  private int years;

  @Mixin private PeriodOrderOption periodOrder = new PeriodOrderOption();

  @Mixin private RestructuringOptions restructuring = new RestructuringOptions();
  @Mixin private NoiseOptions noise = new NoiseOptions();
  @Spec private CommandSpec spec;

  public AllocateCommand(Console console) {
    super(console);
  }

  @Override
  protected Optional<String> workableCommand(Analysis analysis, NoPlanException refusal) {
    return refusal
        .workable()
        .map(
            workable ->
                new WorkableCommand((Allocation) analysis, workable, bounds.size())
                    .rewrite(spec.root().commandLine().getParseResult().originalArgs()));
  }

  @Override
  protected void keepColumns(SourceTable table, TableImport plan) {
    weights.ifPresent(name -> keep(name, table, plan));
    period.map(table::column).ifPresent(plan::takePeriodsFrom);
    groupBy.map(table::column).ifPresent(plan::keepAsAttribute);
  }

  @Override
  protected Analysis analysis(Columns columns) {
    Allocation allocation = StudyFactory.eINSTANCE.createAllocation();
    allocation.setName("Allocation");
    periodOrder.applyTo(columns.study());
    allocation.setResponse(choice("--response", response, Response.VALUES));
    allocation.setReturns(
        choice("--returns", returns, List.of(ReturnsToScale.VRS, ReturnsToScale.CRS)));
    allocation.setYears(years);
    allocation.setMethod(choice("--method", method, AllocationMethod.VALUES));
    allocation.setProtect(choice("--protect", protect, Protection.VALUES));
    weights.map(columns::factor).ifPresent(allocation::setWeights);
    AllocationSyntax syntax = new AllocationSyntax(columns);
    columns.study().getAttributes().forEach(allocation::setGroupBy);
    BudgetSyntax budgetSyntax = new BudgetSyntax(columns, allocation);
    budgets.forEach(text -> allocation.getBudgets().add(budgetSyntax.budget(text)));
    columns.table().names(soft).forEach(budgetSyntax::soften);
    allocation.getGoals().addAll(syntax.goals("--maximise", maximise, Direction.MAXIMISE));
    allocation.getGoals().addAll(syntax.goals("--minimise", minimise, Direction.MINIMISE));
    bounds.forEach(text -> allocation.getBounds().add(syntax.bound(text)));
    pins.forEach(text -> allocation.getBounds().add(syntax.pin(text)));
    allocation.setRefine(refine);
    allocation.setKeepProductivity(keepProductivity);
    efficiencyGain.map(AllocationSyntax::percentage).ifPresent(allocation::setEfficiencyGain);
    allocation.getWhole().addAll(columns.factors(whole));
    timeLimit.ifPresent(allocation::setTimeLimit);
    sweeps.forEach(text -> allocation.getBudgetSweeps().add(budgetSyntax.sweep(text, steps)));
    groups.forEach(text -> allocation.getWeightSweeps().add(syntax.groupSweep(text, steps)));
    noise.applyTo(allocation);
    restructuring.applyTo(allocation, columns);
    if (Allocations.isOverhead(allocation)
        && spec.commandLine().getParseResult().hasMatchedOption("--returns")
        && allocation.getReturns() != ReturnsToScale.CRS) {
      throw new OptionFault(
          "The fixed-cost method is defined under constant returns. Leave out --returns.",
          OptionEdit.dropping("--returns"));
    }
    return allocation;
  }
}
