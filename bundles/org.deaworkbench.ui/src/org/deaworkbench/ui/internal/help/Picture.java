package org.deaworkbench.ui.internal.help;

import java.net.URL;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** An image of the manual, which shrinks to the width that it is given. */
final class Picture extends Canvas {
  private final Image image;

  Picture(Composite parent, URL file) {
    super(parent, SWT.NONE);
    image = JFaceResources.managerFor(this).create(ImageDescriptor.createFromURL(file));
    addListener(
        SWT.Paint,
        event -> {
          Point size = computeSize(getSize().x, SWT.DEFAULT, false);
          event.gc.setInterpolation(SWT.HIGH);
          event.gc.drawImage(
              image, 0, 0, image.getBounds().width, image.getBounds().height, 0, 0, size.x, size.y);
        });
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    Rectangle full = image.getBounds();
    int across = width == SWT.DEFAULT ? full.width : Math.min(width, full.width);
    return new Point(across, full.height * across / full.width);
  }
}
