// Spares those who only edit a README the start of a JVM. The server decides what is a triple.

const SIGNS = [
  /:=|\}\s*skip\b|\\colon|\\gets|\bhoare|\b(?:pre|post)(?:-?condition)?\W{0,2}:/i,
  // A comparison that ends an assertion.
  /(?:[=<>≤≥≠]|\\[lgn]eq?\b)\s*[\w\s+*-]{1,40}(?:\\\}|\}[\s$`]*\w+\s*(?:=|←|\\leftarrow))/,
  // An update such as `x += 1` between two assertions.
  /[=<>≤≥≠][^\n{}]{1,40}\}[\s($`]*\w+\s*(?:[-+*]=|\+\+|--)/,
  // An assertion on a line of its own.
  /^[ \t/]*\{[^\n:"'=<>≤≥≠]*[=<>≤≥≠][^\n:"']*\} *$/m,
  // An assertion in a comment.
  /\/\/ ?(?:@ ?(?:requires|ensures)\b|[PQR]:)/,
];

/** @param {string} text */
exports.mayHaveTriples = (text) => SIGNS.some((sign) => sign.test(text));
