import {svg} from "htl";

const SIZE = 290;

/** Draws the remainders on a clock face, with the path that repeated steps from 0 trace among them. */
export function clockView(modulus: number, step: number): Element {
  const mark = modulus > 28 ? 10.5 : 13;
  const point = (n: number, radius: number): string[] => {
    const angle = (2 * Math.PI * n) / modulus;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)].map((c) => c.toFixed(1));
  };
  const reached = [...new Set(Array.from({length: modulus}, (_, k) => (k * step) % modulus))];
  const radius = SIZE / 2 - mark - 2;
  const marks = Array.from(
    {length: modulus},
    (_, n) =>
      svg`<g class=${reached.includes(n) ? "reached" : ""} transform="translate(${point(n, radius).join()})"><circle r=${mark}></circle><text y="4.5">${n}</text></g>`
  );
  const label = `Modulo ${modulus}, steps of ${step} from 0 reach ${reached.join(", ")}.`;
  return svg`<svg class="clock" role="img" aria-label=${label} width=${SIZE} height=${SIZE} viewBox="${-SIZE / 2} ${-SIZE / 2} ${SIZE} ${SIZE}">
    <path d="M${reached.map((n) => point(n, radius - mark)).join("L")}Z"></path>${marks}
  </svg>` as Element;
}
