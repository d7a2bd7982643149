/** The package's build puts Moo itself here; see scripts/compile.ts. */
export {default} from "moo";
