package org.deaworkbench.io.internal.pdf;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.deaworkbench.io.chart.Exhibit;
import org.deaworkbench.io.chart.Palette;
import org.deaworkbench.io.chart.UnitChart;
import org.deaworkbench.io.internal.pdf.PdfTable.Strip;
import org.deaworkbench.io.internal.report.ReportDate;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.io.internal.text.ReportParts;
import org.deaworkbench.io.internal.text.SystemFonts;
import org.deaworkbench.io.summary.KeyFigure;
import org.deaworkbench.io.summary.UnitAccount;
import org.deaworkbench.io.summary.UnitAccounts;
import org.deaworkbench.io.summary.UnitProfile;
import org.deaworkbench.io.summary.UnitProfiles;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Setting;
import org.deaworkbench.model.results.Table;

/** The verdict, the main tables, the charts and the details, for print. */
public final class PdfReport {
  private static final int MOST_ROWS = 5000;
  private static final int MOST_COLUMNS = 60;
  private static final int CHART_WIDTH = 700;
  private static final int CHART_HEIGHT = 290;
  private static final double CHART_ZOOM = 2.5;
  private static final double UNIT_CHART_ZOOM = 1.5;
  private static final float TABLE_START = 90;
  private static final float ACCOUNT_NAMES = 150;
  private static final Type.Style TITLE = new Type.Style(18, true);
  private static final Type.Style STRONG = new Type.Style(10, true);
  private static final Color TILE = new Color(0xeef3f7);

  private final ReportParts parts;
  private final Result result;
  private final Pages pages;

  private PdfReport(ReportParts parts, Pages pages) {
    this.parts = parts;
    result = parts.result();
    this.pages = pages;
  }

  /** {@code onPage} is run before each page, and may throw to give up. */
  public static void write(
      List<ReportParts> all, boolean unitPages, Runnable onPage, OutputStream out)
      throws IOException {
    String title = ReportParts.title(all);
    // A page for each of many units is kept on disk until the end.
    try (PDDocument document =
        new PDDocument(
            unitPages
                ? IOUtils.createTempFileOnlyStreamCache()
                : IOUtils.createMemoryOnlyStreamCache())) {
      document.getDocumentInformation().setTitle(title);
      document.getDocumentInformation().setCreator("DEA Workbench");
      try (Pages pages = new Pages(document, title, onPage)) {
        for (ReportParts parts : all) {
          if (parts != all.get(0)) {
            pages.turn();
          }
          PdfReport report = new PdfReport(parts, pages);
          report.writeWhole();
          if (unitPages) {
            report.writeUnits();
          }
        }
      }
      // Packing the objects follows the chain of bookmarks, and takes long with many pages.
      document.save(CloseShieldOutputStream.wrap(out), CompressParameters.NO_COMPRESSION);
    }
  }

  /** What this machine's fonts keep the report from showing. */
  public static List<String> warnings(Result result) {
    try {
      return Stream.concat(
              Stream.of(SystemFonts.NONE_FOUND).filter(any -> !SystemFonts.areAvailable()),
              MissingLetters.warning(result).stream())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeWhole() throws IOException {
    pages.paragraph(Results.heading(result), TITLE);
    pages.paragraph(ReportDate.line(), Pages.SMALL);
    writeFigures(KeyFigure.of(result));
    for (String sentence : result.getConclusion()) {
      pages.paragraph(sentence, Pages.BODY);
    }
    writeTables(parts.opening());
    pages.advance(parts.opening().isEmpty() ? 0 : 8);
    for (String warning :
        Stream.concat(result.getWarnings().stream(), warnings(result).stream()).toList()) {
      pages.paragraph("Warning: " + warning, STRONG);
    }
    if (!result.getAssumptions().isEmpty()) {
      pages.heading("What this assumes", 30);
      for (String sentence : result.getAssumptions()) {
        pages.paragraph(sentence, Pages.BODY);
      }
    }
    if (parts.isCut()) {
      pages.paragraph(parts.leftOut(), Pages.SMALL);
    }
    if (!parts.opening().isEmpty() && !parts.main().isEmpty()) {
      pages.turn();
    }
    writeTables(parts.main());
    for (Exhibit exhibit :
        !SystemFonts.areAvailable()
            ? List.<Exhibit>of()
            : parts.isCut() ? Exhibit.primary(result) : Exhibit.forReport(result)) {
      pages.heading(exhibit.title(), 4 + Pages.WIDTH * CHART_HEIGHT / CHART_WIDTH);
      pages.picture(
          exhibit
              .painter()
              .draw(Palette.LIGHT, OptionalInt.empty())
              .image(CHART_WIDTH, CHART_HEIGHT, CHART_ZOOM));
    }
    if (parts.isCut()) {
      return;
    }
    writeTables(parts.details());
    pages.heading("Settings", TABLE_START);
    new PdfTable(pages, false)
        .write(
            List.of(
                strip("Setting", false, result.getSettings(), Setting::getName),
                strip("Value", false, result.getSettings(), ReportParts::shown)));
  }

  private void writeFigures(List<KeyFigure> figures) throws IOException {
    float width = Pages.WIDTH / Math.max(4, figures.size());
    pages.advance(4);
    for (int i = 0; i < figures.size(); i++) {
      pages.shade(TILE, i * width, width - 5, 46);
      pages.write(figures.get(i).value(), STRONG, i * width + 6, 5);
      List<String> label = pages.type().wrap(figures.get(i).label(), Pages.SMALL, width - 16);
      for (int line = 0; line < Math.min(2, label.size()); line++) {
        pages.write(label.get(line), Pages.SMALL, i * width + 6, 21 + 10 * line);
      }
    }
    pages.advance(58);
  }

  private void writeTables(List<Table> tables) throws IOException {
    for (Table table : tables) {
      if (!ColumnText.shownColumns(table).isEmpty()) {
        writeTable(table);
      }
    }
  }

  private void writeTable(Table table) throws IOException {
    List<Column> columns = ColumnText.shownColumns(table);
    int rows = Math.min(MOST_ROWS, Results.rows(table));
    pages.heading(table.getTitle(), TABLE_START);
    pages.paragraph(
        table.getDescription()
            + (rows < Results.rows(table) || columns.size() > MOST_COLUMNS
                ? " At most "
                    + Decimals.readable(MOST_ROWS)
                    + " rows and "
                    + MOST_COLUMNS
                    + " columns are shown; the xlsx and JSON reports have all."
                : ""),
        Pages.BODY);
    boolean footer = table.getFooter() != null;
    List<Integer> lines = IntStream.range(0, footer ? rows + 1 : rows).boxed().toList();
    new PdfTable(pages, footer)
        .write(
            columns.stream()
                .limit(MOST_COLUMNS)
                .map(
                    column -> {
                      ColumnText cells = new ColumnText(column);
                      return strip(
                              column.getLabel(),
                              cells.isNumeric(),
                              lines,
                              row -> row < rows ? cells.shown(row) : cells.footer())
                          .in(Objects.requireNonNullElse(column.getBand(), ""));
                    })
                .toList());
  }

  private void writeUnits() throws IOException {
    UnitProfiles profiles = new UnitProfiles(result);
    UnitAccounts accounts = new UnitAccounts(result);
    for (int row = 0; row < profiles.rows().size(); row++) {
      UnitProfile profile = profiles.of(row);
      pages.turn();
      pages.heading(profile.label(), 0);
      if (accounts.haveSteps()) {
        writeAccount(accounts.of(row));
        continue;
      }
      for (KeyFigure fact : profile.facts()) {
        pages.paragraph(fact.label() + ": " + fact.value(), Pages.BODY);
      }
      pages.advance(6);
      writeComparisons(profile);
      if (UnitChart.appliesTo(result) && SystemFonts.areAvailable()) {
        pages.picture(
            UnitChart.draw(result, row, Palette.LIGHT)
                .image(CHART_WIDTH, CHART_HEIGHT, UNIT_CHART_ZOOM));
      }
    }
  }

  private void writeAccount(UnitAccount account) throws IOException {
    for (UnitAccount.Section section : account.sections()) {
      pages.advance(6);
      pages.paragraph(section.title(), STRONG);
      for (UnitAccount.Line line : section.lines()) {
        pages.sideBySide(line.name(), ACCOUNT_NAMES, line.text(), Pages.SMALL);
      }
    }
  }

  /** Side by side, since a page is wider than a card. */
  private void writeComparisons(UnitProfile profile) throws IOException {
    List<UnitProfile.Comparison> comparisons = profile.comparisons();
    List<UnitProfile.Line> own =
        comparisons.stream()
            .map(UnitProfile.Comparison::lines)
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    List<Strip> strips =
        new ArrayList<>(
            List.of(
                strip("Factor", false, own, UnitProfile.Line::factor),
                strip(profile.ownHeading(), true, own, UnitProfile.Line::own)));
    for (UnitProfile.Comparison other : comparisons) {
      if (other.lines().isEmpty()) {
        pages.paragraph(caption(other), Pages.BODY);
      } else if (!other.heading().isEmpty()) {
        Map<String, UnitProfile.Line> byFactor =
            other.lines().stream()
                .collect(Collectors.toMap(UnitProfile.Line::factor, line -> line));
        Function<UnitProfile.Line, Optional<UnitProfile.Line>> beside =
            line -> Optional.ofNullable(byFactor.get(line.factor()));
        strips.add(
            strip(
                    caption(other),
                    true,
                    own,
                    line -> beside.apply(line).map(UnitProfile.Line::other).orElse(""))
                .in(other.title()));
        strips.add(
            strip(
                    "%",
                    true, own, line -> beside.apply(line).map(UnitProfile.Line::percent).orElse(""))
                .in(other.title()));
      }
    }
    if (!own.isEmpty()) {
      new PdfTable(pages, false).write(strips);
    }
  }

  private static String caption(UnitProfile.Comparison other) {
    return other.heading().equals(UnitProfile.PEER)
        ? other.heading() + " " + other.title()
        : other.title();
  }

  private static <T> Strip strip(
      String heading, boolean numeric, List<T> rows, Function<T, String> cell) {
    return new Strip(heading, numeric, rows.stream().map(cell).toList(), "");
  }
}
