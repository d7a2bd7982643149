/** The package's build replaces this module with a bundled copy of Moo. See scripts/compile.ts for the reason. */
export {default} from "moo";
