package org.deaworkbench.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.layout.Frame;
import org.deaworkbench.io.internal.layout.Header;
import org.deaworkbench.io.internal.layout.HeaderFinder;
import org.deaworkbench.io.internal.layout.HeaderRows;
import org.deaworkbench.io.internal.layout.Join;
import org.deaworkbench.io.internal.layout.Reshaping;
import org.deaworkbench.io.internal.layout.RowWidths;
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
    Frame first = frame(file, options);
    if (options.isWide()) {
      first = WideTable.lengthened(first).orElseThrow(() -> notWide(file));
    }
    List<Frame> frames = new ArrayList<>(List.of(first));
    for (TableOptions.Joined joined : options.joined()) {
      if (!options.hasHeader()) {
        throw new InvalidInputException(
            Message.of(file + ": tables are joined by their headers.")
                .advising("To join them", ReadingOption.NO_HEADER.clear()));
      }
      Frame other = frame(joined.file().orElse(file), options.of(joined));
      Optional<Frame> lengthened =
          options.isWide() ? WideTable.lengthened(other) : Optional.empty();
      frames.add(Join.matched(first, lengthened.orElse(other)));
    }
    return frames;
  }

  private static Frame frame(Path file, TableOptions options) {
    Grid whole = grid(file, options);
    Grid cut = options.cells().map(range -> Reshaping.within(range, whole)).orElse(whole);
    boolean isText = cut.delimiter().isPresent();
    Grid grid = options.isTransposed() ? Reshaping.transposed(cut) : cut;
    Frame frame = Frame.below(header(grid, options), grid, options.isTransposed());
    if (isText) {
      Frame asWritten =
          options.isTransposed()
              ? Frame.below(header(cut, TableOptions.DETECT), cut, false)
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
      SizeLimits.requireFileSize(file);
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
