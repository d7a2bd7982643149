import {contents} from "./site/contents.js";
import {head, header} from "./site/head.js";
import {lessonMarkdown} from "./site/markdown/plugins.js";

export default {
  title: "Graph splines",
  pages: contents({
    "The course": [
      "splines",
      "quotients",
      "components",
      "prime-powers",
      "gluing",
      "rank",
      "integers",
      "multiplication",
      "corrections"
    ],
    Further: ["classical", "beyond"],
    Tools: ["playground", "worksheet"],
    "Look up": ["paper", "glossary", "reference"]
  }),
  footer:
    'After M. Philbin, L. Swift, A. Tammaro and D. Williams, <a href="https://arxiv.org/abs/1706.00105"><i>Splines over integer quotient rings</i></a>, arXiv:1706.00105.',

  root: "src",
  style: "style.css",
  // The default stylesheet loads a font from another site.
  globalStylesheets: [],
  head,
  header,
  search: true,
  typographer: true,
  // A plain file server finds a page only by its full name.
  preserveExtension: true,
  markdownIt: lessonMarkdown
};
