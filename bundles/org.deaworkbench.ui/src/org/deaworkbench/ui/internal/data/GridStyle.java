package org.deaworkbench.ui.internal.data;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.ui.internal.editing.SettingValues;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.config.AbstractRegistryConfiguration;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.data.convert.DefaultDisplayConverter;
import org.eclipse.nebula.widgets.nattable.data.validate.DataValidator;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.eclipse.swt.graphics.Color;

/**
 * The grid's colours and alignments, for the light theme or the dark, and what may be typed in it.
 */
final class GridStyle extends AbstractRegistryConfiguration {
  static final String NUMBER = "number";
  static final String COMPUTED = "computed";
  static final String LEFT_OUT = "left out";
  static final String ERROR = "error";

  private final boolean dark;
  private final Consumer<String> onRefused;

  GridStyle(boolean dark, Consumer<String> onRefused) {
    this.dark = dark;
    this.onRefused = onRefused;
  }

  Color background() {
    return color(0xffffff, 0x2b2d30);
  }

  @Override
  public void configureRegistry(IConfigRegistry registry) {
    TextPainter text = new TextPainter(false, true, 0, false);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_PAINTER,
        new BackgroundPainter(new PaddingDecorator(text, 0, 6, 0, 6)));
    registry.registerConfigAttribute(
        CellConfigAttributes.DISPLAY_CONVERTER, new DefaultDisplayConverter());
    registry.registerConfigAttribute(
        CellConfigAttributes.GRID_LINE_COLOR, color(0xdfe3e8, 0x45494e));
    Style cell = colors(background());
    cell.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
    cell.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.MIDDLE);
    registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, cell);
    Style number = new Style();
    number.setAttributeValue(
        CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, number, DisplayMode.NORMAL, NUMBER);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE,
        colors(color(0xeef5ea, 0x2f3a2f)),
        DisplayMode.NORMAL,
        COMPUTED);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE,
        colors(color(0xd8dadd, 0x151618)),
        DisplayMode.NORMAL,
        LEFT_OUT);
    Style error = colors(color(0xfbd9c6, 0x7a3412));
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, error, DisplayMode.NORMAL, ERROR);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, error, DisplayMode.SELECT, ERROR);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, colors(color(0xd6e9f8, 0x24496b)), DisplayMode.SELECT);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE,
        colors(color(0xa9d2f2, 0x2f6699)),
        DisplayMode.SELECT,
        SelectionStyleLabels.SELECTION_ANCHOR_STYLE);
    for (String region :
        List.of(GridRegion.COLUMN_HEADER, GridRegion.ROW_HEADER, GridRegion.CORNER)) {
      Style header = colors(color(0xf0f3f6, 0x383b3f));
      header.setAttributeValue(
          CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.CENTER);
      registry.registerConfigAttribute(
          CellConfigAttributes.CELL_STYLE, header, DisplayMode.NORMAL, region);
      registry.registerConfigAttribute(
          CellConfigAttributes.CELL_STYLE,
          colors(color(0xdde5ec, 0x4a4f55)),
          DisplayMode.SELECT,
          region);
    }
    configureEditing(registry);
  }

  private void configureEditing(IConfigRegistry registry) {
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITABLE_RULE,
        IEditableRule.NEVER_EDITABLE,
        DisplayMode.EDIT,
        COMPUTED);
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITOR, new TextCellEditor(true, true));
    registry.registerConfigAttribute(EditConfigAttributes.SUPPORT_MULTI_EDIT, false);
    registry.registerConfigAttribute(
        EditConfigAttributes.DATA_VALIDATOR,
        new DataValidator() {
          @Override
          public boolean validate(int column, int row, Object typed) {
            try {
              SettingValues.number(Objects.toString(typed, ""));
              onRefused.accept("");
              return true;
            } catch (InvalidInputException e) {
              onRefused.accept(e.getMessage());
              return false;
            }
          }
        },
        DisplayMode.EDIT,
        NUMBER);
  }

  private Style colors(Color background) {
    Style style = new Style();
    style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, background);
    style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, color(0x24292f, 0xe6e9ed));
    style.setAttributeValue(CellStyleAttributes.FONT, JFaceResources.getDefaultFont());
    return style;
  }

  private Color color(int light, int inDark) {
    int rgb = dark ? inDark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
