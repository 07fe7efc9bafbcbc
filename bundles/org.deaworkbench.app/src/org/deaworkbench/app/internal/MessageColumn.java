package org.deaworkbench.app.internal;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;

/** A problem's message with its severity, wide enough to be read. */
public final class MessageColumn extends MarkerField {
  private static final int WIDTH = 840;

  @Override
  public String getValue(MarkerItem item) {
    return item.getAttributeValue(IMarker.MESSAGE, "");
  }

  @Override
  public int getDefaultColumnWidth(Control control) {
    return WIDTH;
  }

  @Override
  public int compare(MarkerItem first, MarkerItem second) {
    int bySeverity = Boolean.compare(isError(second), isError(first));
    return bySeverity == 0 ? super.compare(first, second) : bySeverity;
  }

  @Override
  public void update(ViewerCell cell) {
    super.update(cell);
    cell.setImage(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImage(
                isError((MarkerItem) cell.getElement())
                    ? ISharedImages.IMG_OBJS_ERROR_TSK
                    : ISharedImages.IMG_OBJS_WARN_TSK));
  }

  private static boolean isError(MarkerItem item) {
    return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_ERROR)
        == IMarker.SEVERITY_ERROR;
  }
}
