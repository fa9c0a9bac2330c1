// The answer to an axis request. All but the ranking is of one design: the best, the closest miss, or the one opened.

import { axisFile } from "../../api.js";
import { exact, rounded, safety } from "../../format.js";
import { assumptionsCard, checksCard, concerns, verdictBadge, verdictOf } from "../../results/checks.js";
import { CAD_FORMATS, downloads } from "../../results/download.js";
import { estimatesNotice, factorsCard, lifeFact } from "../../results/lives.js";
import { badge, card, facts, headline, muted, pair, small } from "../../results/widgets.js";
import { createViewer } from "../../viewer/viewer.js";
import { adviceOf } from "./advice.js";
import { billOf } from "./bill.js";
import { governedBy, rankingTable } from "./designs.js";
import { bushingTable, phaseTable, pointTable, shaftFacts } from "./figures.js";
import { deflectionPlot } from "./plot.js";
import { axisScene } from "./scene.js";
import { carriageSketch } from "./sketch.js";

const ENVELOPES =
  "The parts are envelopes inferred from the catalog’s tables, at mid-stroke. The dashed outline stands for your " +
  "carriage. DXF and SVG give the drilling patterns.";

export function axisSummary(ranking, shown, request) {
  if (request.part_number || shown !== ranking) return `${shown.design.unit}: ${verdictOf(shown.checks).text}`;
  return ranking.recommended ? `Recommended: ${ranking.recommended.unit}` : "No design fits.";
}

/** `shown` is the answer to `asked`. It is `ranking` itself unless another of its designs has been opened. */
export function axisResult({ ranking, shown, asked }, question) {
  const { design, units } = shown;
  const { request, signal, viewerMemory } = question;
  const isSizing = !request.part_number;
  const viewer = createViewer(axisScene(shown, asked), () => axisFile(asked, "glb", signal), viewerMemory);
  return [
    summaryCard(shown, isSizing && shown === ranking, shown === ranking && adviceOf(shown, question)),
    card(
      "The design",
      viewer,
      downloads(CAD_FORMATS, (format) => axisFile(asked, format)),
      small(ENVELOPES),
    ),
    isSizing && card("Designs", rankingTable(ranking, design, question)),
    pair(
      card("Load on each bushing", carriageSketch(shown.bushings, units)),
      card(
        "Shaft deflection",
        shown.curve.length
          ? deflectionPlot(shown, request.deflection_limit)
          : muted("The shafts lie on rails, so their deflection is not calculated."),
      ),
    ),
    checksCard(shown.checks),
    card("Bill of materials", billOf(shown)),
    card("Bushings and shafts", bushingTable(shown), shaftFacts(shown)),
    pair(card("Movement of points", pointTable(shown)), card("Drive force by phase", phaseTable(shown))),
    factorsCard(shown),
    assumptionsCard(shown.assumptions),
  ];
}

function summaryCard(answer, isChosen, advice) {
  const { design, units, ok, checks } = answer;
  const length = (value) => rounded(value, units.length);
  const moved = design.points.reduce((most, point) => (most?.displacement >= point.displacement ? most : point), null);
  const chosenBadge = ok ? badge("pass", "Recommended") : badge("fail", `Closest: ${design.unit}`);
  const shafts = `${exact(design.shaft_diameter, units.length)} shafts, ${exact(design.shaft_length, units.length)} long`;
  return headline(
    isChosen && !ok ? "No design fits" : design.unit,
    isChosen ? chosenBadge : verdictBadge(checks),
    muted(`On ${shafts}, with a free span of ${length(design.span)}. ${governedBy(design)}.`),
    facts([
      lifeFact(design, units),
      design.max_deflection !== undefined && ["Deflection", length(design.max_deflection), "at a bushing"],
      moved && ["Displacement", length(moved.displacement), `of ${moved.name}`],
      ["Static safety", safety(design.static_safety)],
      design.natural_frequency !== undefined && [
        "Natural frequency",
        rounded(design.natural_frequency, units.frequency),
      ],
      [
        "Drive force",
        rounded(design.total_drive_force, units.force),
        `${rounded(design.friction_force, units.force)} of friction`,
      ],
    ]),
    concerns(checks),
    estimatesNotice(answer.coefficients),
    advice,
  );
}
