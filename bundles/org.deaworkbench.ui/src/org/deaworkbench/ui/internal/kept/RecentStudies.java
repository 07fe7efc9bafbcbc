package org.deaworkbench.ui.internal.kept;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.osgi.service.prefs.BackingStoreException;

/** The studies that were last opened or saved. */
public final class RecentStudies {
  private static final int MOST = 8;
  private static final String KEY = "recentStudies";

  private RecentStudies() {}

  /** The latest comes first. One that is missing for now, as on a stick, is left out. */
  public static List<Path> list() {
    return stored().filter(Files::isRegularFile).toList();
  }

  public static void add(Path study) {
    preferences()
        .put(
            KEY,
            Stream.concat(Stream.of(study.toAbsolutePath().normalize()), stored())
                .distinct()
                .limit(MOST)
                .map(path -> path.toUri().toString())
                .collect(Collectors.joining(" ")));
    try {
      preferences().flush();
    } catch (BackingStoreException e) {
      StateFolder.warn(e);
    }
  }

  /** Listens for as long as the widget lives. */
  public static void listen(Widget owner, Runnable onChange) {
    IPreferenceChangeListener listener = event -> Ui.later(owner, onChange);
    preferences().addPreferenceChangeListener(listener);
    owner.addListener(SWT.Dispose, event -> preferences().removePreferenceChangeListener(listener));
  }

  private static Stream<Path> stored() {
    return Arrays.stream(preferences().get(KEY, "").split(" "))
        .filter(uri -> !uri.isEmpty())
        .map(uri -> Path.of(URI.create(uri)));
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.deaworkbench.ui");
  }
}
