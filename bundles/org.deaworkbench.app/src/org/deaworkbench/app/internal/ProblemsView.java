package org.deaworkbench.app.internal;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's problems view, as a plain list without the columns that are about projects. */
public final class ProblemsView extends MarkerSupportView {
  static final String ID = "org.deaworkbench.app.problems";

  public ProblemsView() {
    super(ID);
  }
}
