package org.towbar.ui.internal;

import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBar;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Display;
import org.towbar.plugins.Folders;
import org.towbar.ui.files.FileOpening;
import org.towbar.ui.files.Preferences;
import org.towbar.ui.files.Recovery;
import org.towbar.ui.files.Saving;
import org.towbar.ui.widgets.Styler;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.widgets.Typing;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.ReplayTime;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.SharedSelection;
import org.towbar.ui.workspace.StatusLine;

/** Makes the shared services before the model is read, and starts the session once it shows. */
public final class Lifecycle {
  @PostContextCreate
  void createServices(IEclipseContext context, Display display) {
    Preferences preferences = new Preferences(Folders.state().resolve("workbench.properties"));
    Theme.setDark(preferences.is("dark", Display.isSystemDarkTheme()));
    Theme.changed().listen(() -> preferences.set("dark", Theme.isDark()));
    Styler.install(display);
    Typing.selectOnTab(display);
    Scenarios scenarios = new Scenarios();
    StatusLine status = new StatusLine();
    context.set(DesktopRequests.class, new DesktopRequests(display));
    context.set(Preferences.class, preferences);
    context.set(Scenarios.class, scenarios);
    context.set(StatusLine.class, status);
    context.set(Runs.class, new Runs(scenarios));
    context.set(SharedSelection.class, new SharedSelection());
    context.set(ReplayTime.class, new ReplayTime());
    Jobs jobs = new Jobs(display, status);
    context.set(Jobs.class, jobs);
    context.set(Saving.class, new Saving(scenarios, preferences, status, jobs));
    Arrangements arrangements = new Arrangements(context);
    context.set(Arrangements.class, arrangements);
    context.set(Parts.class, arrangements);
    provide(context, FileOpening.class);
    provide(context, Recovery.class);
    provide(context, Solving.class);
    provide(context, LiveSolving.class);
    context.set(IEventLoopAdvisor.class, new ListenerFaults(status));
  }

  @ProcessAdditions
  void completeModel(MApplication application, IEventBroker events) {
    IEclipseContext context = application.getContext();

    provide(context, WindowState.class).restore();
    provide(context, Contributions.class).add();
    tidy(application, context.get(EModelService.class));
    provide(context, ViewPlaces.class).restore();
    events.subscribe(
        UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
        event -> provide(context, Session.class).start());
  }

  /** Makes the fragments of all bundles keep the window's conventions. */
  private static void tidy(MApplication application, EModelService model) {
    // Of the stock add-ons only dragging stays. The others delete stacks that we depend on.
    application
        .getAddons()
        .removeIf(
            addon ->
                addon.getContributionURI().contains(".workbench.addons.swt/")
                    && !addon.getContributionURI().endsWith(".DnDAddon"));
    MWindow window = application.getChildren().get(0);
    model
        .findElements(window, null, MToolBar.class)
        .forEach(bar -> bar.getTags().add(IPresentationEngine.NO_MOVE));
    // Beside items without one, an icon pushes its label out of line on GTK.
    model
        .findElements(window, null, MMenuElement.class, null, EModelService.IN_MAIN_MENU)
        .forEach(item -> item.setIconURI(null));
  }

  @PreSave
  void end(Jobs jobs, Recovery recovery) {
    jobs.cancelAll();
    recovery.close();
  }

  static <T> T provide(IEclipseContext context, Class<T> type) {
    T service = ContextInjectionFactory.make(type, context);
    context.set(type, service);
    return service;
  }
}
