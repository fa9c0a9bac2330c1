// What the axis form asks. Names are the API's own.

import {
  bearingFamilies,
  BEARINGS,
  choice,
  CONDITIONS,
  CORROSION,
  force,
  length,
  only,
  OWN_FACTORS,
  PACE,
  partNumber,
  PEAK_SPEED,
  RACEWAYS,
  REQUIRED_LIFE,
  SERIES,
  tiedTo,
} from "../../forms/questions.js";

const SIGNED = { signed: true, placeholder: "0" };
const POSITION = ["x", "y", "z"].map((name) => length(name, name, SIGNED));
const COUNTS = [1, 2, 3, 4].map((count) => [count, String(count)]);
const acceleration = (name, label, placeholder) => ({ name, label, quantity: "acceleration", placeholder, tiedTo });

const isChecking = (valueOf) => valueOf("task") === "check";
const isOnEnds = (valueOf) => valueOf("support") !== "continuous";
const namesNoPart = (valueOf) => !isChecking(valueOf) && !valueOf("families") && !valueOf("shaft");
const hasSpacing = (valueOf) => valueOf("bushings_per_shaft") !== 1 || (valueOf("second_shaft_bushings") ?? 1) !== 1;

const TASK = {
  name: "task",
  label: "Task",
  options: [
    ["size", "Find the size"],
    ["check", "Check my parts"],
  ],
  infer: (values) => (values.part_number ? "check" : "size"),
};

const FRAME = [
  TASK,
  ...only(
    isChecking,
    partNumber("part_number", "Bushing or unit", BEARINGS, { wide: true, placeholder: "such as TKA20UU" }),
  ),
  partNumber("shaft", "Shaft", RACEWAYS, { placeholder: "to suit" }),
  length("span", "Free span", { placeholder: "the shortest" }),
  choice("support", "Support", [
    ["end", "At the ends"],
    ["continuous", "On rails"],
  ]),
  ...only(
    isOnEnds,
    choice("end_condition", "Shaft ends", [
      ["simple", "Simple support"],
      ["fixed", "Fixed"],
    ]),
  ),
];

const PARTS = [
  ...only((valueOf) => !isChecking(valueOf), bearingFamilies("Closed block units, or open types on rails")),
  ...only(namesNoPart, SERIES),
  CORROSION,
];

const MOTION = [
  length("stroke", "Stroke", { tiedTo }),
  length("overtravel", "Overtravel, each end", { placeholder: "0" }),
  ...PACE,
  PEAK_SPEED,
  acceleration("acceleration", "Acceleration", "optional"),
];

const CARRIAGE = [
  length("shaft_spacing", "Shaft spacing"),
  ...only(hasSpacing, length("bushing_spacing", "Bushing spacing")),
  choice("bushings_per_shaft", "Units per shaft", [COUNTS[1], COUNTS[2], COUNTS[3], [1, "1, double-wide"]]),
  choice("second_shaft_bushings", "On the shaft at +y", [[undefined, "As many"], ...COUNTS]),
  choice("orientation", "Orientation", [
    ["horizontal", "Horizontal"],
    ["inverted", "Inverted"],
    ["wall", "On a wall"],
    ["vertical", "Vertical"],
  ]),
];

const LOADS = [
  { name: "masses", noun: "Mass", columns: [{ name: "mass", label: "Mass", quantity: "mass" }, ...POSITION] },
  {
    name: "forces",
    noun: "Force",
    columns: [force("fx", "Fx", SIGNED), force("fy", "Fy", SIGNED), force("fz", "Fz", SIGNED), ...POSITION],
  },
  ...only((valueOf) => valueOf("forces") !== undefined, {
    name: "force_share",
    label: "Share of the travel with forces",
    placeholder: "1, for all of it",
    wide: true,
  }),
];

const REQUIREMENTS = [
  ...REQUIRED_LIFE,
  ...only(isOnEnds, length("deflection_limit", "Deflection limit", { placeholder: "of a shaft" })),
  length("displacement_limit", "Displacement limit", { placeholder: "of a point" }),
  {
    name: "points",
    noun: "Point",
    hint: "Points are places whose movement matters, such as a tool’s tip. With none, the loads’ places are used.",
    columns: [{ name: "name", label: "name", text: true }, ...POSITION],
  },
];

const MORE = [
  { name: "min_natural_frequency", label: "Least natural frequency", unit: "Hz" },
  acceleration("deceleration", "Deceleration", "the same"),
  length("drive.y", "Drive at y", SIGNED),
  length("drive.z", "Drive at z", SIGNED),
  ...CONDITIONS,
  { name: "slope_limit", label: "Slope limit", unit: "rad" },
  { name: "allowable_stress", label: "Allowable stress", quantity: "stress" },
  { name: "bushing_stiffness", label: "Bushing stiffness", quantity: "stiffness", placeholder: "estimate" },
  { name: "friction_coefficient", label: "Friction coefficient", placeholder: "estimate" },
  force("seal_drag", "Seal drag, each", { placeholder: "estimate" }),
];

export const QUESTIONS = [
  { title: "Task and shafts", specs: FRAME },
  { title: "Motion", specs: MOTION },
  { title: "Carriage", specs: CARRIAGE },
  {
    title: "Loads",
    hint: "Include the carriage. Measure from the bushings’ centre, as the picture shows.",
    specs: LOADS,
  },
  { title: "Requirements", specs: REQUIREMENTS },
  { title: "Choice of parts", specs: PARTS },
  { title: "More conditions", folded: true, specs: MORE },
  OWN_FACTORS,
];

// They give a mean speed and not a count of cycles, so that any longer stroke is still possible.
export const EXAMPLES = {
  metric: {
    stroke: 500,
    speed: 15,
    peak_speed: 45,
    acceleration: 5,
    shaft_spacing: 200,
    bushing_spacing: 150,
    "masses.0.mass": 60,
    "masses.0.x": 20,
    "masses.0.y": 30,
    "masses.0.z": 120,
    life_hours: 20000,
    deflection_limit: 0.5,
  },
  inch: {
    stroke: 20,
    speed: 600,
    peak_speed: 1800,
    acceleration: 200,
    shaft_spacing: 8,
    bushing_spacing: 6,
    "masses.0.mass": 130,
    "masses.0.x": 1,
    "masses.0.y": 1.25,
    "masses.0.z": 5,
    life_hours: 20000,
    deflection_limit: 0.02,
  },
};
