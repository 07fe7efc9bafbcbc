package org.deaworkbench.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.layout.FactorTables;
import org.deaworkbench.io.internal.layout.Frame;
import org.deaworkbench.io.internal.layout.Header;
import org.deaworkbench.io.internal.layout.HeaderFinder;
import org.deaworkbench.io.internal.layout.HeaderRows;
import org.deaworkbench.io.internal.layout.Join;
import org.deaworkbench.io.internal.layout.Reshaping;
import org.deaworkbench.io.internal.layout.RowWidths;
import org.deaworkbench.io.internal.layout.TableExtent;
import org.deaworkbench.io.internal.layout.WideTable;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/** Applies the options in their order: cut, turn, find the header, lengthen, join. */
final class Frames {
  private Frames() {}

  /** The file's table, and then those joined to it, all with the same rows. */
  static List<Frame> read(Path file, TableOptions options) {
    List<Frame> parts = new ArrayList<>(List.of(frame(file, options)));
    List<String> titles = new ArrayList<>(List.of(title(file, options.sheet())));
    for (TableOptions.Joined joined : options.joined()) {
      parts.add(frame(joined.file().orElse(file), options.of(joined)));
      titles.add(title(joined.file().orElse(file), joined.sheet()));
    }
    List<Frame> tables =
        FactorTables.lengthened(parts, titles, options.expectedWords(), options.isWide())
            .orElseGet(() -> options.isWide() ? lengthened(parts, file) : parts);
    List<Frame> frames = new ArrayList<>(tables.subList(0, 1));
    for (Frame other : tables.subList(1, tables.size())) {
      Frame matched = Join.matched(frames.get(0), other, options.nameColumns());
      frames.add(
          options.hasHeader()
              ? matched
              : matched.numberedAfter(frames.stream().mapToInt(Frame::width).sum()));
    }
    return frames;
  }

  /** A joined table may have one column for all periods. */
  private static List<Frame> lengthened(List<Frame> parts, Path file) {
    return Stream.concat(
            Stream.of(WideTable.lengthened(parts.get(0)).orElseThrow(() -> notWide(file))),
            parts.stream().skip(1).map(part -> WideTable.lengthened(part).orElse(part)))
        .toList();
  }

  private static String title(Path file, Optional<String> sheet) {
    return sheet.orElseGet(() -> String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
  }

  private static Frame frame(Path file, TableOptions options) {
    Grid whole = grid(file, options);
    Grid cut = options.cells().map(range -> Reshaping.within(range, whole)).orElse(whole);
    boolean isText = cut.delimiter().isPresent();
    Grid grid = options.isTransposed() ? Reshaping.transposed(cut) : cut;
    Frame frame = Frame.below(header(grid, options), grid, options.isTransposed());
    options
        .cells()
        .flatMap(range -> TableExtent.cutBy(range, whole, options.isTransposed()))
        .ifPresent(frame.warnings()::add);
    if (isText) {
      Frame asWritten =
          options.isTransposed()
              ? Frame.below(
                  header(
                      cut,
                      cut.lines().size() > 1
                          ? TableOptions.DETECT
                          : TableOptions.DETECT.withoutHeader()),
                  cut,
                  false)
              : frame;
      RowWidths.check(asWritten).map(Message::of).ifPresent(frame.warnings()::add);
    }
    if (options.headerRow().isEmpty() && frame.headerLooksLikeData()) {
      frame
          .warnings()
          .add(
              Message.of(
                      frame.placeOf(frame.header().row())
                          + " was taken as the header, but holds numbers.")
                  .advising("If it is a unit", ReadingOption.NO_HEADER.set()));
    }
    return frame;
  }

  private static Grid grid(Path file, TableOptions options) {
    try {
      if (options.content().isEmpty()) {
        SizeLimits.requireFileSize(file);
      }
      Grid grid = FileKind.read(file, options);
      if (grid.lines().isEmpty()) {
        throw new InvalidInputException(grid.place() + " is empty.");
      }
      return grid;
    } catch (IOException e) {
      throw InvalidInputException.of(file, "read", e);
    }
  }

  private static Header header(Grid grid, TableOptions options) {
    if (!options.hasHeader()) {
      return Header.numbering(grid.lines());
    }
    return HeaderRows.around(
        options.headerRow().isPresent()
            ? positionOf(options.headerRow().getAsInt(), grid)
            : HeaderFinder.find(grid.lines()),
        grid.lines());
  }

  private static int positionOf(int row, Grid grid) {
    return IntStream.range(0, grid.lines().size())
        .filter(i -> grid.lines().get(i).number() == row)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    grid.place() + ", row " + row + " is empty, so it can't be the header."));
  }

  private static InvalidInputException notWide(Path file) {
    return new InvalidInputException(
        Message.of(file + " has no columns for several periods, such as staff_2021 and staff_2022.")
            .advising("To read it as it is", ReadingOption.PERIODS_IN_COLUMNS.clear()));
  }
}
