package org.towbar.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.towbar.io.Documents;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.StatusLine;

/** Saves scenarios, and sees to it that neither their edits nor anyone else's are lost. */
public final class Saving {
  private final Scenarios scenarios;
  private final Preferences preferences;
  private final StatusLine status;
  private final Map<OpenScenario, String> fingerprints = new WeakHashMap<>();

  public Saving(Scenarios scenarios, Preferences preferences, StatusLine status) {
    this.scenarios = scenarios;
    this.preferences = preferences;
    this.status = status;
  }

  /** Gives false if the planner backed out or the save failed, which has then been shown. */
  public boolean save(OpenScenario open) {
    Optional<Path> file = open.file();
    if (file.isEmpty()) {
      return saveAs(open);
    }
    if (!changedOnDisk(open, file.get())) {
      return write(open, file.get());
    }
    String question =
        open.title()
            + " has changed on disk since you opened or saved it. Overwriting it loses those changes.";
    return switch (Dialogs.choose("File changed", question, "Save As...", "Overwrite", "Cancel")) {
      case 0 -> saveAs(open);
      case 1 -> write(open, file.get());
      default -> false;
    };
  }

  public boolean saveAs(OpenScenario open) {
    open.file().ifPresent(Dialogs::startBeside);
    String name =
        open.title() + (open.file().isPresent() ? "" : "." + Documents.SCENARIO_EXTENSION);
    return Dialogs.saveFile("Save As", name, "Towbar scenarios", "*.towbar")
        .map(file -> write(open, file))
        .orElse(false);
  }

  /** Offers to save unsaved work. Gives false if the scenario must stay open. */
  public boolean mayClose(OpenScenario open) {
    if (!open.isDirty()) {
      return true;
    }
    scenarios.activate(open);
    String question = "Save the changes to " + open.title() + "?";
    return switch (Dialogs.choose("Unsaved changes", question, "Save", "Don't Save", "Cancel")) {
      case 0 -> save(open);
      case 1 -> true;
      default -> false;
    };
  }

  /** Ties a scenario to the file that it was read from, as that file then was. */
  void attach(OpenScenario open, Path file, String fingerprint) {
    fingerprints.put(open, fingerprint);
    open.markSaved(file, open.scenario());
  }

  String fingerprint(OpenScenario open) {
    return fingerprints.getOrDefault(open, "");
  }

  private boolean changedOnDisk(OpenScenario open, Path file) {
    try {
      return Files.isRegularFile(file) && !Fingerprint.of(file).equals(fingerprint(open));
    } catch (IOException e) {
      // What cannot be read cannot be shown to be unchanged.
      return true;
    }
  }

  // Not a job: it is quick, and whoever closes or quits next must know whether it worked.
  private boolean write(OpenScenario open, Path file) {
    try {
      Documents.save(open.scenario(), file);
      attach(open, file, Fingerprint.of(file));
    } catch (IOException e) {
      String message =
          Dialogs.describe(e) + "\n\nYour work is still open, and any earlier file is as it was.";
      return Dialogs.choose("Not saved", message, "Save As...", "Cancel") == 0 && saveAs(open);
    }
    preferences.addRecentFile(file);
    status.say("Saved " + file);
    return true;
  }
}
