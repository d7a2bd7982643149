import {severalVariables} from "./several-variables.js";
import {provide} from "./several.js";

export * from "./core.js";
export * from "./reading.js";

provide(severalVariables);
