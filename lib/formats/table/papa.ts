/** The package's build puts Papa Parse itself here; see scripts/compile.ts. */
export {default} from "papaparse";
