const DAY = 86400;
const PLAN_COLOURS = ["#566573", "#009e73", "#cc79a7", "#56b4e9", "#b8a900"];
const byId = id => document.getElementById(id);

/** Gives 07:05:00, with the date if the schedule has one, and otherwise +1 on its second day. */
function clock(seconds) {
  const text = new Date(Math.floor(seconds) * 1000).toISOString();
  const day = Math.floor(seconds / DAY);
  return day >= 365 ? `${text.slice(0, 10)} ${text.slice(11, 19)}` : text.slice(11, 19) + (day > 0 ? `+${day}` : "");
}

/** The panes, and the time, the view and the selection that they share. Times are seconds. */
class Player {
  constructor(data) {
    this.data = data;
    data.plans.forEach((plan, index) => {
      plan.tracks = plan.tracks.map(numbers => new Track(plan, numbers));
      plan.colour = PLAN_COLOURS[index % PLAN_COLOURS.length];
    });
    const tracks = data.plans.flatMap(plan => plan.tracks);
    this.start = this.time = tracks.reduce((first, track) => Math.min(first, track.start), tracks[0]?.start ?? 0);
    this.end = tracks.reduce((last, track) => Math.max(last, track.end), this.start + 1);
    this.panes = data.plans.slice(0, 2).map(plan => this.makePane(plan));
    byId("panes").replaceChildren(...this.panes.map(pane => pane.element));
    this.fillLists(tracks);
    this.listen();
    this.fit();
    new ResizeObserver(() => this.resized()).observe(byId("panes"));
  }

  makePane(plan) {
    const pane = new Pane(this.data, plan);
    const choice = pane.part("select");
    choice.append(...this.data.plans.map(each => new Option(each.name, "", false, each === plan)));
    pane.part(this.data.plans.length > 2 ? "h2" : "select").hidden = true;
    choice.onchange = () => {
      pane.show(this.data.plans[choice.selectedIndex]);
      this.resized();
    };
    this.followPointer(pane);
    return pane;
  }

  fillLists(tracks) {
    const used = new Set(this.data.plans.flatMap(plan => plan.states).map(state => state.activity));
    byId("legend").append(...this.data.activities.filter((each, index) => used.has(index)).map(legendKey));
    new Set(tracks.map(track => track.flight.id)).forEach(id => byId("flights").append(new Option("", id)));
    Object.assign(byId("time"), {min: this.start, max: this.end});
  }

  listen() {
    const keys = {
      " ": () => this.play(!this.playing),
      "+": () => this.zoom(1.5),
      "=": () => this.zoom(1.5),
      "-": () => this.zoom(1 / 1.5),
      "f": () => this.fit(),
      "ArrowLeft": () => this.seek(this.time - 10),
      "ArrowRight": () => this.seek(this.time + 10),
    };
    Object.entries({"play": " ", "zoom-in": "+", "zoom-out": "-", "fit": "f"})
      .forEach(([id, key]) => byId(id).onclick = keys[key]);
    byId("time").oninput = event => this.seek(Number(event.target.value));
    byId("find").oninput = event => this.find(event.target.value);
    document.onkeydown = event => {
      if (keys[event.key] && !event.ctrlKey && !event.metaKey && !event.altKey && !event.target.matches("#find, select")) {
        event.preventDefault();
        keys[event.key]();
      }
    };
  }

  /** Dragging pans, the wheel or two fingers zoom, and a click selects. */
  followPointer(pane) {
    const canvas = pane.canvas;
    const pressed = new Map();
    let travelled = 0;
    const fromCentre = event => [event.offsetX - pane.width / 2, event.offsetY - pane.height / 2];
    canvas.onpointerdown = event => {
      canvas.setPointerCapture(event.pointerId);
      pressed.set(event.pointerId, fromCentre(event));
      travelled = 0;
    };
    canvas.onpointermove = event => {
      const [before, now] = [pressed.get(event.pointerId), fromCentre(event)];
      if (!before) {
        canvas.title = pane.flightAt(event.offsetX, event.offsetY) ?? "";
        canvas.style.cursor = canvas.title ? "pointer" : "";
        return;
      }
      const apart = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]);
      const finger = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
      pressed.set(event.pointerId, now);
      travelled += apart(before, now);
      if (finger) {
        this.zoom(apart(now, finger) / Math.max(1, apart(before, finger)), ...finger);
      } else {
        const {x, y, scale} = this.view;
        this.look({x: x - (now[0] - before[0]) / scale, y: y + (now[1] - before[1]) / scale, scale});
      }
    };
    canvas.onpointerup = canvas.onpointercancel = event => {
      if (pressed.delete(event.pointerId) && travelled < 4) {
        this.selected = pane.flightAt(event.offsetX, event.offsetY);
        this.redraw();
      }
    };
    canvas.onwheel = event => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
      this.zoom(1.25 ** Math.max(-3, Math.min(3, -pixels / 100)), ...fromCentre(event));
    };
  }

  /** Selects a flight by its name, and goes to where and when it starts. */
  find(name) {
    const wanted = name.trim().toLowerCase();
    const plan = this.panes.map(pane => pane.plan).find(each => each.flights.some(flight => flight.id.toLowerCase() === wanted));
    const track = plan?.tracks.find(each => each.flight.id.toLowerCase() === wanted);
    this.selected = track?.flight.id;
    if (track) {
      this.seek(track.start <= this.time && this.time < track.end ? this.time : track.start);
      const {x, y} = track.at(this.time);
      const [west, south, east, north] = this.data.maps[plan.map].extent;
      if (x < west || x > east || y < south || y > north) {
        // A close-up of an arrival on its approach would show nothing of the airport.
        this.fit();
      } else {
        this.look({x: x + plan.east, y: y + plan.north, scale: Math.max(0.6, this.view.scale)});
      }
    }
    this.redraw();
  }

  fit() {
    const edges = this.panes.map(({plan}) =>
      this.data.maps[plan.map].extent.map((edge, side) => edge + (side % 2 ? plan.north : plan.east)));
    const [west, south, east, north] = [0, 1, 2, 3].map(side => Math[side < 2 ? "min" : "max"](...edges.map(each => each[side])));
    const {clientWidth, clientHeight} = this.panes[0].canvas;
    this.wholeScale = Math.min(2.5, Math.max(60, clientWidth - 70) / (east - west), Math.max(60, clientHeight - 50) / (north - south));
    this.look({x: (west + east) / 2, y: (south + north) / 2, scale: this.wholeScale});
    this.fitted = true;
  }

  /** Keeps in place what lies so many pixels to the right of the centre, and below it. */
  zoom(factor, right = 0, down = 0) {
    const scale = Math.max(this.wholeScale / 2, Math.min(4, this.view.scale * factor));
    const shift = 1 / this.view.scale - 1 / scale;
    this.look({x: this.view.x + right * shift, y: this.view.y - down * shift, scale});
  }

  look(view) {
    this.view = view;
    this.fitted = false;
    this.viewChanged = true;
    this.redraw();
  }

  resized() {
    if (this.fitted) {
      this.fit();
    } else {
      this.look(this.view);
    }
    this.drawQueues();
  }

  seek(time) {
    this.time = Math.max(this.start, Math.min(this.end, time));
    this.redraw();
  }

  play(playing) {
    this.playing = playing;
    this.lastFrameMs = undefined;
    byId("play").textContent = playing ? "Pause" : "Play";
    this.seek(playing && this.time >= this.end ? this.start : this.time);
  }

  redraw() {
    this.pendingFrame ??= requestAnimationFrame(nowMs => this.frame(nowMs));
  }

  /** Time keeps step with the wall clock, but does not jump after the page has been hidden. */
  frame(nowMs) {
    this.pendingFrame = undefined;
    if (this.playing) {
      this.seek(this.time + Math.min(500, nowMs - (this.lastFrameMs ?? nowMs)) / 1000 * byId("speed").value);
      this.lastFrameMs = nowMs;
      if (this.time >= this.end) {
        this.play(false);
      }
    }
    if (this.viewChanged) {
      this.viewChanged = false;
      this.panes.forEach(pane => pane.look(this.view));
    }
    this.panes.forEach(pane => pane.draw(this.time, this.selected));
    byId("clock").value = clock(this.time);
    byId("time").value = this.time;
    document.body.dataset.ready = true;
  }

  /** Draws under the slider how many aircraft each plan has held or waiting, and the hours. */
  drawQueues() {
    const {clientWidth: width, clientHeight: height} = byId("queues");
    const pen = blank(byId("queues"), width, height);
    const base = height - 15;
    const span = this.end - this.start;
    const step = [60, 300, 900, 1800, 3600, 7200, 21600, DAY, 7 * DAY].find(each => each / span * width > 80) ?? 28 * DAY;
    pen.font = "11px Helvetica, Arial, sans-serif";
    pen.textAlign = "center";
    for (let time = Math.ceil(this.start / step) * step; time < this.end; time += step) {
      const x = (time - this.start) / span * width;
      const text = step < DAY ? clock(time % DAY).slice(0, 5) : clock(time).replace(/ ?00:00:00/, "");
      Object.assign(pen, {fillStyle: "#e2e7ec"}).fillRect(x, 0, 1, base);
      Object.assign(pen, {fillStyle: "#566573"}).fillText(text, Math.max(16, Math.min(width - 16, x)), height - 2);
    }
    const curves = this.panes.map(pane => this.secondsLost(pane.plan, Math.ceil(width / 6) + 1));
    const most = Math.max(1, ...curves.flat());
    curves.forEach((curve, index) => {
      pen.beginPath();
      curve.forEach((lost, bin) => pen.lineTo((bin + 0.5) / curve.length * width, base - lost / most * (base - 3)));
      Object.assign(pen, {strokeStyle: this.panes[index].plan.colour, lineWidth: 1.5}).stroke();
    });
  }

  /** The time that aircraft are held or waiting, in each of so many equal parts of the replay. */
  secondsLost(plan, bins) {
    const lost = new Array(bins).fill(0);
    const length = (this.end - this.start) / bins;
    for (const {keys} of plan.tracks) {
      keys.slice(0, -1).forEach((key, index) => {
        const [from, until] = [key.time - this.start, keys[index + 1].time - this.start];
        for (let bin = Math.floor(from / length); this.data.activities[key.state.activity].delay && bin * length < until; bin++) {
          lost[bin] += Math.min(until, (bin + 1) * length) - Math.max(from, bin * length);
        }
      });
    }
    return lost;
  }
}

let player;

async function load() {
  byId("notice").textContent = "Loading…";
  const packed = Uint8Array.from(atob(byId("data").textContent), character => character.charCodeAt(0));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const pieces = [];
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    pieces.push(piece.value);
  }
  player = new Player(JSON.parse(pieces.join("")));
}

load().catch(failure => byId("panes").textContent =
  `This replay cannot be played (${failure.message}). It needs the whole file, and a browser from 2023 or later.`);
