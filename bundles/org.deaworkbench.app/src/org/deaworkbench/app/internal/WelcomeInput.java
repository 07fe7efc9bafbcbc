package org.deaworkbench.app.internal;

import org.deaworkbench.ui.internal.Ui;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/**
 * All of these are equal, so there is one welcome page at most. That includes a page that the
 * workbench restores after a crash, whose input it gets from here.
 */
public record WelcomeInput() implements IEditorInput, IPersistableElement, IElementFactory {
  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Ui.icon("study");
  }

  @Override
  public String getName() {
    return "Welcome";
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getFactoryId() {
    return "org.deaworkbench.app.welcomeInput";
  }

  @Override
  public void saveState(IMemento memento) {
    // It has no state.
  }

  @Override
  public IAdaptable createElement(IMemento memento) {
    return this;
  }

  @Override
  public String getToolTipText() {
    return getName();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
