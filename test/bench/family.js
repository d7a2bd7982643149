// Times the generators of one family, in a process of its own so that the peak memory is theirs.
import {families, splines} from "../../build/lib/index.js";
import {time} from "./measure.js";

const [name, ...sizes] = process.argv.slice(2);
function degrees() {
  const S = splines(families[name](...sizes.map(Number)));
  S.generators();
  return S.degrees();
}
const trial = time(degrees, 0);
const ms = trial.first > 2000 ? trial.first : time(degrees, 4).ms;
const answer = trial.result.toSorted((a, b) => a - b);
console.log(JSON.stringify({ms, first: trial.first, answer, mb: (process.resourceUsage().maxRSS * 1024) / 1e6}));
