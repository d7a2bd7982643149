/** What the tasks need for meshes and several variables. The worker loads it when it is first given such a task. */
export {writeMesh} from "../../../lib/formats/mesh/write.js";
export {boundsUpTo} from "../../../lib/meshes/schumaker.js";
export {meshDimensions} from "../models/mesh/dimensions.js";
export {reliefOf} from "../models/mesh/relief.js";
export {flowUpWalk} from "../models/steps/multivariate/flow-up.js";
export {freeRank, leastRank, lowDimensions} from "../../../lib/splines/multivariate/outlook.js";
