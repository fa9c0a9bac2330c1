// What the axis form asks. Names are the API's own.

const length = (name, label, more) => ({ name, label, quantity: "length", ...more });
const coordinate = (name, label = name) => length(name, label, { signed: true, placeholder: "0" });
const force = (name, label) => ({ name, label, quantity: "force", signed: true, placeholder: "0" });
const choice = (name, label, ...choices) => ({ name, label, choices });
const POSITION = ["x", "y", "z"].map((name) => coordinate(name));

export const MOTION = [
  length("stroke", "Stroke"),
  { name: "cycles_per_minute", label: "Cycles, out and back", unit: "/min" },
  { name: "peak_speed", label: "Peak speed", quantity: "speed", placeholder: "optional" },
  { name: "acceleration", label: "Acceleration", quantity: "acceleration", placeholder: "optional" },
];

export const CARRIAGE = [
  length("shaft_spacing", "Shaft spacing"),
  length("bushing_spacing", "Bushing spacing"),
  choice(
    "orientation",
    "Orientation",
    ["horizontal", "Horizontal"],
    ["inverted", "Inverted"],
    ["wall", "On a wall"],
    ["vertical", "Vertical"],
  ),
  choice("bushings_per_shaft", "Units per shaft", [2, "2"], [3, "3"], [4, "4"]),
];

export const MASSES = {
  name: "masses",
  noun: "Mass",
  specs: [{ name: "mass", label: "Mass", quantity: "mass" }, ...POSITION],
};

export const FORCES = {
  name: "forces",
  noun: "Force",
  specs: [force("fx", "Fx"), force("fy", "Fy"), force("fz", "Fz"), ...POSITION],
};

export const REQUIREMENTS = [
  { name: "life_hours", label: "Life", unit: "h" },
  length("deflection_limit", "Deflection limit"),
  choice("support", "Support", ["end", "At the ends"], ["continuous", "On rails"]),
  choice("end_condition", "Shaft ends", ["simple", "Simple support"], ["fixed", "Fixed"]),
  // Always sent: the API's default follows the units, so the unit switch would change the parts.
  choice("series", "Part series", ["metric", "Metric parts"], ["inch", "Inch parts"]),
  choice("corrosion_resistant", "Corrosion resistance", [false, "Standard"], [true, "Resistant"]),
];

export const ONLY_ON_END_SUPPORTS = ["deflection_limit", "end_condition"];

export const CONDITIONS = [
  choice("shock", "Shock", [undefined, "None"], ["light", "Light"], ["heavy", "Heavy"]),
  { name: "temperature", label: "Temperature", quantity: "temperature", signed: true },
  { name: "deceleration", label: "Deceleration", quantity: "acceleration" },
  { name: "reliability", label: "Reliability", unit: "%" },
  coordinate("drive.y", "Drive at y"),
  coordinate("drive.z", "Drive at z"),
  { name: "life_distance", label: "Travel, in place of life", quantity: "travel" },
  { name: "min_static_safety", label: "Least static safety" },
  { name: "slope_limit", label: "Slope limit", unit: "rad" },
  { name: "allowable_stress", label: "Allowable stress", quantity: "stress" },
  { name: "load_coefficient", label: "Load factor fW" },
  { name: "hardness_coefficient", label: "Hardness factor fH" },
];

export const EXAMPLE = {
  stroke: "500_metric",
  cycles_per_minute: "20",
  peak_speed: "45_metric",
  acceleration: "5_metric",
  shaft_spacing: "200_metric",
  bushing_spacing: "150_metric",
  "masses.0.mass": "60_metric",
  "masses.0.x": "20_metric",
  "masses.0.y": "30_metric",
  "masses.0.z": "80_metric",
  life_hours: "20000",
  deflection_limit: "0.5_metric",
};
