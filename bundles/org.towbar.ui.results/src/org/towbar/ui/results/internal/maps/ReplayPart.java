package org.towbar.ui.results.internal.maps;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Part;
import org.towbar.analysis.replay.Aircraft;
import org.towbar.analysis.replay.Replay;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.report.pictures.HeatOverlay;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.results.internal.RunPart;
import org.towbar.ui.results.internal.Widgets;
import org.towbar.ui.results.internal.Workspace;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Selection;

/** Plays a plan on the map. */
public final class ReplayPart extends RunPart {
  private static final int[] SPEEDS = {1, 5, 10, 30, 60, 120, 300, 600};
  private static final int USUAL_SPEED = 3;
  private static final long STEP_MS = 5000;
  private static final long LEAD_MS = 20_000;

  private final RunMap map;
  private final Player player;
  private final Scrubber scrubber;
  private final Label status;
  private @Nullable Replay replay;
  private @Nullable TrafficOverlay traffic;

  @Inject
  ReplayPart(Composite parent, Workspace workspace) {
    super(parent, workspace);
    Composite row = Widgets.row(content(), 4);
    map =
        new RunMap(
            content(),
            workspace.selection(),
            pen -> traffic().ifPresent(overlay -> overlay.lightBlockedEdges(pen)),
            pen -> traffic().ifPresent(overlay -> overlay.paint(pen)));
    MapCanvas canvas = map.canvas();
    player = new Player(canvas, workspace.time());
    scrubber = new Scrubber(content(), workspace.time(), player::seek);
    addTransport(row);
    status = Widgets.hint(row, "");
    map.addTools(Widgets.toolBar(row), "replay", workspace.exports());
    scrubber.addListener(SWT.MouseDown, event -> canvas.setFocus());
    canvas.onClick(this::clicked);
    canvas.addListener(SWT.KeyDown, event -> key(event.character));
    canvas.tipWith(at -> flightAt(at).flatMap(this::sentence));
    workspace.time().changed().listen(canvas, canvas::redraw);
  }

  private void addTransport(Composite row) {
    ToolBar bar = Widgets.toolBar(row);
    Widgets.tool(bar, Widgets.icon("previous"), "", "Previous delay (P)", () -> key('p'));
    ToolItem play = Widgets.tool(bar, Widgets.icon("play"), "", "Play (Space)", () -> key(' '));
    Widgets.tool(bar, Widgets.icon("next"), "Next delay", "Next delay (N)", () -> key('n'));
    player
        .changed()
        .listen(
            play,
            () -> {
              play.setImage(Widgets.icon(player.isPlaying() ? "pause" : "play"));
              play.setToolTipText(player.isPlaying() ? "Pause (Space)" : "Play (Space)");
            });
    Combo speed = new Combo(row, SWT.READ_ONLY);
    speed.setToolTipText("Speed");
    IntStream.of(SPEEDS).forEach(factor -> speed.add(factor + "×"));
    speed.select(USUAL_SPEED);
    speed.addListener(SWT.Selection, event -> player.setSpeed(SPEEDS[speed.getSelectionIndex()]));
    player.setSpeed(SPEEDS[USUAL_SPEED]);
  }

  @Override
  public void focus() {
    map.canvas().setFocus();
  }

  private Optional<TrafficOverlay> traffic() {
    return Optional.<TrafficOverlay>ofNullable(traffic);
  }

  @Override
  protected void show(Run run) {
    Replay next = new Replay(run.analysis());
    replay = next;
    traffic = new TrafficOverlay(run.plan(), next, workspace, map.canvas()::signs);
    map.show(run, List::of);
    player.setSpan(next.startMs(), next.endMs());
    scrubber.show(run.analysis(), next.startMs(), next.endMs());
  }

  @Override
  protected void select(Run run, Selection selection) {
    map.select(run, selection);
    Optional<String> id = selection.firstFlight();
    status.setText(
        Dialogs.literal(id.flatMap(this::sentence).orElse("Click an aircraft to select it.")));
    id.flatMap(run.analysis()::find)
        .filter(flight -> position(flight).isEmpty())
        .ifPresent(
            flight -> {
              seekDelay(flight);
              map.canvas().reveal(position(flight).stream().toList());
            });
  }

  @Override
  protected void reveal(Run run, Selection selection) {
    Optional<FlightDelay> flight = selection.firstFlight().flatMap(run.analysis()::find);
    if (flight.isEmpty()) {
      map.revealSelection();
      return;
    }
    player.setPlaying(false);
    seekDelay(flight.get());
    goTo(run.plan(), flight.get(), flight.get().mainCause());
  }

  /** Goes close to an aircraft, keeping in view the place where its way was blocked. */
  private void goTo(Plan plan, FlightDelay flight, Optional<Cause> cause) {
    List<Point> scene = new ArrayList<>(position(flight).stream().toList());
    cause.ifPresent(
        stretch -> scene.addAll(HeatOverlay.line(plan.network(), stretch.blockedLink())));
    map.canvas().goTo(scene);
  }

  private void seekDelay(FlightDelay flight) {
    player.seek(flight.mainCause().map(ReplayPart::tellingMs).orElse(flight.flight().readyMs()));
  }

  /** Shortly before a delay ends, since at its start the flight to blame may still be far off. */
  private static long tellingMs(Cause cause) {
    return cause.part() == Part.DETOUR
        ? cause.atMs()
        : cause.atMs() + Math.max(0, cause.ms() - LEAD_MS);
  }

  private Optional<Point> position(FlightDelay flight) {
    return traffic().stream()
        .flatMap(overlay -> overlay.aircraft().stream())
        .filter(aircraft -> aircraft.flight() == flight.index())
        .map(Aircraft::position)
        .findFirst();
  }

  private Optional<String> flightAt(Point at) {
    return traffic()
        .flatMap(overlay -> overlay.at(at, map.canvas().viewport()).map(overlay::flight))
        .map(PlannedFlight::id);
  }

  private Optional<String> sentence(String id) {
    return shown()
        .map(Run::analysis)
        .flatMap(
            analysis ->
                analysis
                    .find(id)
                    .map(
                        flight ->
                            id
                                + ": "
                                + flight.mainCause().map(analysis::sentence).orElse("No delay.")));
  }

  private void clicked(Point at) {
    flightAt(at).ifPresentOrElse(workspace::select, () -> map.selectPlaceAt(at));
  }

  private void key(char character) {
    long now = workspace.time().ms();
    Replay frames = replay;
    if (frames == null) {
      return;
    }
    focus();
    switch (character) {
      case ' ' -> player.setPlaying(!player.isPlaying());
      case 'n' ->
          frames
              .nextDelayMs(now)
              .ifPresentOrElse(
                  this::jumpToDelay, () -> status.setText("No delay begins after this time."));
      case 'p' ->
          frames
              .previousDelayMs(now)
              .ifPresentOrElse(
                  this::jumpToDelay, () -> status.setText("No delay begins before this time."));
      case ',' -> player.seek(now - STEP_MS);
      case '.' -> player.seek(now + STEP_MS);
      default -> {
        // The map has keys of its own.
      }
    }
  }

  private void jumpToDelay(long ms) {
    player.setPlaying(false);
    player.seek(ms);
    Analysis analysis = shown().orElseThrow().analysis();
    traffic().orElseThrow().aircraft().stream()
        .flatMap(aircraft -> analysis.flight(aircraft.flight()).causes().stream())
        .filter(cause -> cause.atMs() == ms)
        .findFirst()
        .ifPresent(
            cause -> {
              FlightDelay flight = analysis.flight(cause.flight());
              workspace.select(flight.flight().id());
              status.setText(
                  Dialogs.literal(flight.flight().id() + ": " + analysis.sentence(cause)));
              goTo(analysis.plan(), flight, Optional.of(cause));
            });
  }
}
