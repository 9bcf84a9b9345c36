package org.towbar.ui.results.internal.export;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.towbar.io.AtomicFile;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.StatusLine;

/** Writes files in the background, each in one step, so that a failure leaves the old one whole. */
@Creatable
public record Exports(Jobs jobs, StatusLine status) {
  @Inject
  public Exports {}

  /** Asks where to write, and unless the planner cancels, starts the job. */
  public void save(String title, String name, String extension, AtomicFile.Content content) {
    Dialogs.saveFile(title, name + "." + extension, title, "*." + extension)
        .ifPresent(file -> write(file, content));
  }

  private void write(Path file, AtomicFile.Content content) {
    jobs.start(
        "Writing " + file.getFileName(),
        task -> {
          AtomicFile.write(
              file,
              out -> {
                content.writeTo(out);
                if (task.isCancelled()) {
                  throw new CancellationException();
                }
              });
          return file;
        },
        written -> status.say("Wrote " + written));
  }
}
