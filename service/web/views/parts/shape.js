// What a part looks like: its dimensioned drawing, its solid, and its CAD files.

import { partFile } from "../../api.js";
import { el } from "../../dom.js";
import { CAD_FORMATS, downloads } from "../../results/download.js";
import { card, muted, partLink, small } from "../../results/widgets.js";
import { AXES, triad } from "../../viewer/marks.js";
import { canShade } from "../../viewer/renderer.js";
import { createViewer } from "../../viewer/viewer.js";

/** Gives {drawing, solid}, as far as the part has them. `family` is its own, from the list of families. */
export async function shapeCards(part, family, signal) {
  if (!part.shape) return {};
  if (part.status === "incomplete") return { drawing: card("Drawing and CAD files", lengthNeeded(part, family)) };
  const { part_number: number, units } = part;
  const fetchFile = (format, abortedBy) => partFile(number, { format, units: units.system }, abortedBy);
  const scene = {
    label: `${number} as a solid`,
    unit: units.length,
    stance: Object.values(AXES),
    points: [],
    draw: (camera) => triad(camera, [48, camera.height - 48], 30),
  };
  // The figures are worth showing even when the drawing cannot be made just now.
  const drawing = await fetchFile("svg", signal).then(
    async (file) => picture(await file.text(), number),
    (error) => muted(`The drawing could not be shown. ${error.message}`),
  );
  return {
    drawing: card("Drawing and CAD files", drawing, downloads(CAD_FORMATS, fetchFile), small(part.shape.notice)),
    solid:
      canShade() &&
      card(
        "Solid",
        createViewer(scene, () => fetchFile("glb", signal)),
      ),
  };
}

/** As an image's own data, since an image's request could not carry the API key. */
const picture = (markup, number) =>
  el("img", {
    class: "drawing",
    src: `data:image/svg+xml,${encodeURIComponent(markup)}`,
    alt: `Dimensioned drawing of ${number}`,
  });

function lengthNeeded({ part_number: number, size }, family) {
  const { min_length, lengths = [min_length] } = family.sizes.find((each) => each.size === size);
  const example = lengths[0] && [", as in ", partLink(`${number}x${lengths[0]}`)];
  return muted("They need the part’s length. Add it to the number", example, ".");
}
