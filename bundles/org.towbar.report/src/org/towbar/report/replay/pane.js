const INK = "#1b2733";
const SELECTED = "#00876c";
const SMALLEST_SPAN_PIXELS = 15;
const SPARE_PIXELS = 300;
const SIDES = [[0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];

/** Gives a canvas as many pixels as the screen has under it, clears it, and returns its context. */
function blank(canvas, width, height) {
  const [across, down] = [width, height].map(size => Math.round(size * devicePixelRatio));
  if (canvas.width !== across || canvas.height !== down) {
    Object.assign(canvas, {width: across, height: down});
  }
  const pen = canvas.getContext("2d");
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  return pen;
}

/** One aircraft's key frames, from the list of changes that TrafficJson writes. */
class Track {
  constructor(plan, numbers) {
    this.flight = plan.flights[numbers[0]];
    this.keys = [];
    const sums = [plan.secondsLater, 0, 0, 0, 0];
    for (let i = 1; i < numbers.length; i += sums.length) {
      sums.forEach((sum, field) => sums[field] = sum + numbers[i + field]);
      const [time, east, north, heading, state] = sums;
      this.keys.push({time, x: east / 10, y: north / 10, heading, state: plan.states[state]});
    }
    this.start = this.keys[0].time;
    this.end = this.keys.at(-1).time + 1;
  }

  at(time) {
    const index = this.keys.findLastIndex(key => key.time <= time);
    const from = this.keys[index];
    const to = this.keys[index + 1] ?? from;
    const share = to === from ? 0 : (time - from.time) / (to.time - from.time);
    const turn = ((to.heading - from.heading) % 360 + 540) % 360 - 180;
    return {
      track: this,
      state: from.state,
      x: from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
      heading: from.heading + share * turn,
    };
  }
}

/** A plan on its map. The map is SVG, which changes only with the view; the aircraft are on a canvas. */
class Pane {
  constructor(data, plan) {
    this.data = data;
    this.element = document.getElementById("pane").content.firstElementChild.cloneNode(true);
    this.canvas = this.part("canvas");
    this.levels = new Map();
    this.aircraft = [];
    this.symbol = new Path2D("M" + data.aircraft.join(" ") + "Z");
    this.show(plan);
  }

  part(selector) {
    return this.element.querySelector(selector);
  }

  show(plan) {
    this.plan = plan;
    this.part("h2").textContent = plan.name;
    this.part(".totals").textContent = plan.totals;
    this.element.style.setProperty("--colour", plan.colour);
    this.part(".changes").replaceChildren(...this.data.maps[plan.map].changes.map(legendKey));
  }

  /** Follows the view that all panes share: its centre in the baseline's metres, and its scale. */
  look(view) {
    this.width = this.canvas.clientWidth;
    this.height = this.canvas.clientHeight;
    this.scale = view.scale;
    this.west = view.x - this.plan.east - this.width / 2 / view.scale;
    this.north = view.y - this.plan.north + this.height / 2 / view.scale;
    this.placeMap();
  }

  /**
   * Drawing the SVG takes several frames. So it is drawn larger than the pane, and then only moved
   * and stretched, until that would uncover the pane or the zoom has come to rest.
   */
  placeMap() {
    clearTimeout(this.resting);
    if (!this.stretchMap()) {
      this.drawMap();
    } else if (this.drawn.scale !== this.scale) {
      this.resting = setTimeout(() => this.drawMap(), 150);
    }
  }

  drawMap() {
    const levels = this.data.maps[this.plan.map].levels;
    const level = levels.findLast(each => each.scale * 0.9 <= this.scale) ?? levels[0];
    const spare = SPARE_PIXELS / this.scale;
    const [width, height] = [this.width, this.height].map(size => size + 2 * SPARE_PIXELS);
    const [west, north] = [this.west - spare, this.north + spare];
    const box = [west - level.west, level.north - north, width / this.scale, height / this.scale];
    const svg = this.drawing(level);
    svg.setAttribute("viewBox", box.map(metres => metres * level.scale).join(" "));
    Object.assign(svg.style, {width: width + "px", height: height + "px"});
    this.part(".ground").replaceChildren(svg);
    this.drawn = {plan: this.plan, level, svg, west, north, width, height, scale: this.scale};
    this.stretchMap();
  }

  /** Fits the drawn map to the view, and tells whether it covers the pane. */
  stretchMap() {
    if (this.drawn?.plan !== this.plan) {
      return false;
    }
    const {level, svg, west, north, width, height, scale} = this.drawn;
    const stretch = this.scale / scale;
    const [left, top] = this.pixel(west, north);
    svg.style.transform = `translate(${left}px, ${top}px) scale(${stretch})`;
    const zoom = this.scale / level.scale;
    const [levelLeft, levelTop] = this.pixel(level.west, level.north);
    this.signs = level.signs
      .map(([x, y, across, down]) => [levelLeft + x * zoom, levelTop + y * zoom, across * zoom, down * zoom])
      .filter(sign => overlap(sign, [0, 0, this.width, this.height]));
    return stretch < 3 && left <= 0 && top <= 0
      && left + width * stretch >= this.width && top + height * stretch >= this.height;
  }

  drawing(level) {
    if (!this.levels.has(level)) {
      this.levels.set(level, new DOMParser().parseFromString(level.svg, "image/svg+xml").documentElement);
    }
    return this.levels.get(level);
  }

  pixel(x, y) {
    return [(x - this.west) * this.scale, (this.north - y) * this.scale];
  }

  draw(time, selected) {
    const pen = blank(this.canvas, this.width, this.height);
    pen.lineCap = pen.lineJoin = "round";
    this.drawParked(pen, time - this.plan.secondsLater);
    this.aircraft = this.plan.tracks
      .filter(track => track.start <= time && time < track.end)
      .map(track => track.at(time));
    for (const each of this.aircraft) {
      [each.left, each.top] = this.pixel(each.x, each.y);
      each.span = Math.max(SMALLEST_SPAN_PIXELS, each.track.flight.span * this.scale);
      each.activity = this.data.activities[each.state.activity];
      each.selected = each.track.flight.id === selected;
      this.line(pen, each.state.blocked, each.activity.colour + "88", Math.max(5, 14 * this.scale));
    }
    const route = this.plan.tracks.filter(track => track.flight.id === selected);
    this.line(pen, route.map(track => track.keys.flatMap(key => [key.x, key.y])), SELECTED, 2.5);
    const inView = this.aircraft.filter(each => overlap(bounds(each), [0, 0, this.width, this.height]));
    inView.forEach(each => this.drawAircraft(pen, each));
    const taken = [...this.signs, ...inView.map(bounds)];
    pen.font = "bold 11px Helvetica, Arial, sans-serif";
    inView
      .filter(each => each.selected || this.scale >= 0.3)
      .sort((one, other) => other.selected - one.selected)
      .forEach(each => this.label(pen, each, taken));
    this.drawScaleBar(pen);
    const delayed = this.aircraft.filter(each => each.activity.delay).length;
    this.say(".now", `${this.aircraft.length} aircraft, ${delayed} held or waiting`);
    this.say(".story", selected ? `${selected}: ${route[0]?.flight.story ?? "not in this plan."}` : "");
  }

  say(selector, text) {
    if (this.part(selector).textContent !== text) {
      this.part(selector).textContent = text;
    }
  }

  /** Each line is the east and north of one point after another. */
  line(pen, lines, colour, width) {
    pen.beginPath();
    for (const points of lines) {
      for (let i = 0; i < points.length; i += 2) {
        pen[i ? "lineTo" : "moveTo"](...this.pixel(points[i], points[i + 1]));
      }
    }
    Object.assign(pen, {strokeStyle: colour, lineWidth: width}).stroke();
  }

  drawParked(pen, second) {
    const activity = {colour: this.plan.parkedColour};
    for (const [from, until, x, y, heading, metres] of this.plan.parked) {
      if (from <= second && second < until) {
        const [left, top] = this.pixel(x, y);
        this.drawAircraft(pen, {left, top, heading, span: Math.max(SMALLEST_SPAN_PIXELS * 0.7, metres * this.scale), activity});
      }
    }
  }

  drawAircraft(pen, aircraft) {
    pen.save();
    pen.translate(aircraft.left, aircraft.top);
    pen.rotate(aircraft.heading * Math.PI / 180);
    pen.scale(aircraft.span, -aircraft.span);
    Object.assign(pen, {strokeStyle: "#fff", lineWidth: 2 / aircraft.span}).stroke(this.symbol);
    Object.assign(pen, {fillStyle: aircraft.activity.colour}).fill(this.symbol);
    if (aircraft.selected) {
      pen.beginPath();
      pen.arc(0, 0, 0.7, 0, 2 * Math.PI);
      Object.assign(pen, {strokeStyle: SELECTED}).stroke();
    }
    pen.restore();
  }

  /** Takes the first side with no sign, aircraft or label. An aircraft with none goes unlabelled. */
  label(pen, aircraft, taken) {
    const text = aircraft.track.flight.id + (aircraft.activity.delay ? " " + aircraft.activity.label.toLowerCase() : "");
    const width = pen.measureText(text).width + 8;
    const clear = aircraft.span * 0.6 + 2;
    const box = SIDES
      .map(([right, down]) => [
        aircraft.left + right * (clear + width / 2) - width / 2, aircraft.top + down * (clear + 8) - 8, width, 16])
      .find(place => !taken.some(other => overlap(place, other)));
    if (box) {
      taken.push(box);
      Object.assign(pen, {fillStyle: aircraft.selected ? SELECTED : "#fff"}).fillRect(...box);
      Object.assign(pen, {fillStyle: aircraft.selected ? "#fff" : INK}).fillText(text, box[0] + 4, box[1] + 12);
    }
  }

  drawScaleBar(pen) {
    const power = 10 ** Math.floor(Math.log10(130 / this.scale));
    const metres = [5, 2, 1].map(digit => digit * power).find(length => length * this.scale <= 130) ?? power;
    pen.fillStyle = INK;
    pen.fillRect(12, this.height - 17, metres * this.scale, 4);
    pen.fillText(metres < 1000 ? `${metres} m` : `${metres / 1000} km`, 18 + metres * this.scale, this.height - 11);
  }

  /** The name of the flight under a pixel, if there is one. */
  flightAt(x, y) {
    const away = each => Math.hypot(each.left - x, each.top - y);
    return this.aircraft
      .filter(each => away(each) <= each.span * 0.6 + 4)
      .sort((one, other) => away(one) - away(other))[0]?.track.flight.id;
  }
}

function legendKey({label, colour}) {
  const key = document.createElement("li");
  key.textContent = label;
  key.style.setProperty("--colour", colour);
  return key;
}

function bounds(aircraft) {
  return [aircraft.left - aircraft.span * 0.4, aircraft.top - aircraft.span * 0.4, aircraft.span * 0.8, aircraft.span * 0.8];
}

/** Whether two boxes, each left, top, width and height, share any area. */
function overlap([x, y, width, height], [otherX, otherY, otherWidth, otherHeight]) {
  return x < otherX + otherWidth && otherX < x + width && y < otherY + otherHeight && otherY < y + height;
}
