package org.deaworkbench.cli.internal.command;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.advice.OptionEdit;
import org.deaworkbench.cli.internal.advice.OptionFault;
import org.deaworkbench.cli.internal.syntax.Flags;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.cli.internal.terminal.ProgressLine;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.core.RunOptions;
import org.deaworkbench.io.report.CsvTables;
import org.deaworkbench.io.report.ReportFormat;
import org.deaworkbench.io.report.StudyReport;
import org.deaworkbench.io.report.UnitPages;
import org.deaworkbench.io.summary.UnitAccounts;
import org.deaworkbench.io.summary.UnitRows;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.SavedResult;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.solver.Backends;
import org.deaworkbench.solver.InstalledBackend;
import org.eclipse.core.runtime.NullProgressMonitor;
import picocli.CommandLine.Option;

/** The options for solving and reporting, and the steps that they govern. */
final class OutputOptions {
  private enum Format {
    TABLE,
    JSON,
    CSV
  }

  @Option(
      names = "--format",
      order = Topics.RESULTS,
      paramLabel = "table|json|csv",
      description = "What to print. The default is a table for reading.")
  private Format format = Format.TABLE;

  @Option(
      names = "--table",
      order = Topics.RESULTS,
      paramLabel = "NAME",
      description =
          "With --format csv, print this table of the result, such as peers. A wrong name lists"
              + " them.")
  private Optional<String> table = Optional.empty();

  @Option(
      names = "--out",
      order = Topics.RESULTS,
      paramLabel = "FILE",
      description = "Also write a report: .xlsx, .pdf, .html, .csv or .json. May be repeated.")
  private List<Path> reports = new ArrayList<>();

  @Option(
      names = "--appendix",
      order = Topics.RESULTS,
      description = "Give readers every table and chart. JSON, CSV and xlsx always have all.")
  private boolean appendix;

  @Option(
      names = "--account",
      order = Topics.RESULTS,
      paramLabel = "UNIT",
      description =
          "Print the steps from this unit's data to its result, in place of the tables. May be"
              + " repeated.")
  private List<String> accounts = new ArrayList<>();

  @Option(
      names = "--unit-pages",
      order = Topics.RESULTS,
      description =
          "Add a page for each unit to the PDF report, with its account if there are formulas.")
  private boolean unitPages;

  @Option(
      names = "--save",
      order = Topics.RESULTS,
      paramLabel = "STUDY.dea",
      description = "Keep the data and the analysis as a study.")
  private Optional<Path> save = Optional.empty();

  @Option(
      names = "--solver",
      order = Topics.SOLVING,
      paramLabel = "ID",
      description = "The solver to use; see 'dea solvers'.")
  private Optional<String> solver = Optional.empty();

  @Option(
      names = "--threads",
      order = Topics.SOLVING,
      paramLabel = "N",
      description = "How many threads to use. The default is one for each core.")
  private Optional<Integer> threads = Optional.empty();

  @Option(
      names = "--plain",
      order = Topics.SOLVING,
      description = "Solve the textbook programs on one thread: slow, for checking and benchmarks.")
  private boolean plain;

  @Option(
      names = "--export-lp",
      order = Topics.SOLVING,
      paramLabel = "FOLDER",
      description = "Also write the linear programs there, for other solvers.")
  private Optional<Path> lpFolder = Optional.empty();

  /** Refuses wrong file names before the work, not after it. */
  void checkFiles(Path input) throws IOException {
    reports.forEach(ReportFormat::of);
    if (unitPages && reports.stream().map(ReportFormat::of).noneMatch(ReportFormat.PDF::equals)) {
      throw new OptionFault(
          "--unit-pages goes with a PDF report. Add --out report.pdf.",
          OptionEdit.adding("--out", unused("report", ".pdf")));
    }
    if (table.isPresent() && format != Format.CSV) {
      throw new OptionFault(
          "--table goes with --format csv.", OptionEdit.setting("--format", "csv"));
    }
    if (!accounts.isEmpty() && format != Format.TABLE) {
      throw new OptionFault(
          "--account is for reading, so it goes without --format. JSON and CSV have the same"
              + " figures for all units.",
          OptionEdit.dropping("--format"),
          OptionEdit.dropping("--account"));
    }
    if (save.isPresent() && !save.get().toString().endsWith(".dea")) {
      throw new OptionFault(
          "--save " + save.get() + ": a study's name must end in .dea.",
          OptionEdit.setting(
              "--save", unused(save.get().toString().replaceFirst("\\.\\w+$", ""), ".dea")));
    }
    for (Path output : Stream.concat(reports.stream(), save.stream()).toList()) {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
        throw new InvalidInputException(
            output + " is the input, and would be replaced. Choose another name.");
      }
      if (!Files.isDirectory(output.toAbsolutePath().getParent())) {
        throw new InvalidInputException(output + " can't be written: its folder does not exist.");
      }
    }
  }

  private static void requireSolver(String id) {
    Backends backends = DeaService.create().backends();
    if (backends.find(id).isEmpty()) {
      List<String> ids = backends.all().stream().map(InstalledBackend::id).toList();
      throw new OptionFault(
          "There is no solver '" + id + "'. Installed: " + String.join(", ", ids) + ".",
          Names.nearest(id, ids)
              .filter(meant -> backends.find(meant).orElseThrow().isAvailable())
              .map(meant -> OptionEdit.setting("--solver", meant))
              .orElse(OptionEdit.dropping("--solver")));
    }
  }

  /** Advice must not replace a file. */
  private static String unused(String stem, String ending) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> stem + (number > 1 ? "-" + number : "") + ending)
        .filter(name -> !new File(name).exists())
        .findFirst()
        .orElseThrow();
  }

  /** Refuses what {@link #run} would, and writes nothing. */
  void rehearse(Analysis analysis, boolean solve) {
    List<Problem> errors = Validation.of(analysis).stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      throw new InvalidStudyException(errors);
    }
    RunOptions options = runOptions(Optional.empty());
    if (solve || !accounts.isEmpty() || table.isPresent()) {
      Result result = DeaService.create().run(analysis, options, new NullProgressMonitor());
      accounts(result);
      table.ifPresent(
          name -> Names.find(name, CsvTables.names(result), each -> each, "table", "The result"));
    }
  }

  /** Saves, runs and reports. The study is saved first, so it is kept even if no plan exists. */
  void run(Analysis analysis, List<String> inputWarnings, Console console) throws IOException {
    if (save.isPresent() && Validation.of(analysis).stream().noneMatch(Problem::isError)) {
      DeaFiles.save(Studies.of(analysis).orElseThrow(), save.get());
    }
    Result result =
        DeaService.create().run(analysis, runOptions(lpFolder), new ProgressLine(console));
    result.getWarnings().addAll(0, inputWarnings);
    for (Path report : reports) {
      if (unitPages && ReportFormat.of(report) == ReportFormat.PDF) {
        UnitPages.save(result, appendix, report, () -> {});
      } else {
        ReportFormat.of(report).save(result, appendix, report);
      }
      ReportFormat.of(report)
          .warnings(result)
          .forEach(warning -> console.note("Warning: " + report + ": " + warning));
    }
    result.getWarnings().forEach(warning -> console.note("Warning: " + warning));
    if (!accounts.isEmpty()) {
      console.out().write(accounts(result).getBytes(StandardCharsets.UTF_8));
      return;
    }
    if (table.isPresent()) {
      CsvTables.write(result, table.get(), console.out());
      return;
    }
    (format == Format.TABLE ? ReportFormat.TEXT : ReportFormat.valueOf(format.name()))
        .write(result, appendix, console.out());
    if (format == Format.TABLE && result.isBrief() && !appendix) {
      console
          .out()
          .write("\nFor the other tables, add --appendix.\n".getBytes(StandardCharsets.UTF_8));
      console.out().flush();
    }
  }

  /** Reports on all analyses. One that is refused does not stop the others, and is thrown last. */
  void runAll(Study study, Console console) throws IOException {
    reports.forEach(StudyReport::formatOf);
    if (format == Format.CSV || !accounts.isEmpty() || unitPages || lpFolder.isPresent()) {
      throw new OptionFault(
          "--format csv, --account, --unit-pages and --export-lp are for one analysis, so they go"
              + " without --all.",
          OptionEdit.dropping("--all"));
    }
    StudyRuns runs = new StudyRuns(study, runOptions(Optional.empty()), console);
    List<Result> results = runs.results().stream().map(SavedResult::result).toList();
    save.ifPresent(file -> DeaFiles.save(study, runs.results(), file));
    if (!results.isEmpty()) {
      for (Path report : reports) {
        StudyReport.save(results, appendix, report);
        results.stream()
            .flatMap(result -> ReportFormat.of(report).warnings(result).stream())
            .distinct()
            .forEach(warning -> console.note("Warning: " + report + ": " + warning));
      }
      results.forEach(
          result ->
              result
                  .getWarnings()
                  .forEach(
                      warning ->
                          console.note("Warning: In '" + result.getTitle() + "': " + warning)));
      StudyReport.write(
          results,
          appendix,
          format == Format.JSON ? ReportFormat.JSON : ReportFormat.TEXT,
          console.out());
      console.out().flush();
    }
    if (!runs.refusals().isEmpty()) {
      throw new InvalidInputException(String.join("\n", runs.refusals()));
    }
  }

  /** In a panel, a bare name stands for the unit's last row. */
  private String accounts(Result result) {
    if (accounts.isEmpty()) {
      return "";
    }
    UnitRows rows = new UnitRows(result);
    UnitAccounts all = new UnitAccounts(result);
    List<String> known =
        IntStream.range(0, rows.size())
            .boxed()
            .flatMap(row -> Stream.of(rows.name(row), rows.label(row)))
            .distinct()
            .toList();
    return accounts.stream()
        .map(name -> Names.find(name, known, label -> label, "unit", "The result"))
        .map(label -> all.of(rows.find(label).orElseThrow()).text())
        .collect(Collectors.joining("\n"));
  }

  private RunOptions runOptions(Optional<Path> programs) {
    solver.ifPresent(OutputOptions::requireSolver);
    RunOptions options = RunOptions.defaults().withWording(Flags.INSTANCE);
    options = solver.map(options::withSolver).orElse(options);
    options = threads.map(options::withThreads).orElse(options);
    options = programs.map(options::withLpFolder).orElse(options);
    return plain ? options.withPlainFormulation() : options;
  }
}
