// A file is a row of phrases. They are parsed one at a time, so that an error spoils only its own.
// How they nest depends on closers, brackets and indentation: see hoare.parser.layout.
parser grammar WhileParser;

options { tokenVocab = WhileLexer; }

phrase
  // Items and declarations
  : kind=(SPEC | PROGRAM) TITLE                                         # title
  | kind=(ITEM_LABEL | BREAK)                                           # caption
  | kind=(FUNCTION | PREDICATE) name=CALLED
      OPEN_PAREN (NAME (COMMA NAME)*)? CLOSE_PAREN
      // If `=` could follow a term, each comparison would be looked at to its end.
      (REQUIRES before=expr (ASSIGN | DEFINED_AS) | EQUAL | ASSIGN) body=expr
      (REQUIRES after=expr)? (VARIANT measure=exprs)?                   # definition
  | PROCEDURE (PARAMETER | REFERENCE | RESULT)*                         # procedure
  | LEMMA exprs                                                         # lemma
  | LET NAME (EQUAL | ASSIGN) exprs?                                    # abbreviation
  | OPEN_TERMS expr TERM_EQUIVALENT expr                                # terms

  // Numbered proofs
  | (TRIPLE_NUMBER | FORMULA_NUMBER exprs)                              # number
  | JUSTIFICATION                                                       # justification

  // Assertions and annotations
  | OPEN_ASSERTION HOLE CLOSE_ASSERTION                                 # hole
  | OPEN_ASSERTION (kind=(INVARIANT | VARIANT) COLON)? exprs CLOSE_ASSERTION  # assertion
  | kind=(PRE | POST | INVARIANT | VARIANT) COLON?
      (exprs | OPEN_ASSERTION exprs CLOSE_ASSERTION)                    # clause

  // Simple commands
  | SKIP_                                                               # skip
  | FAIL                                                                # fail
  | RETURN? (targets ASSIGN)? CALLEE OPEN_PAREN exprs? CLOSE_PAREN      # invocation
  | RETURN? target (COMMA target)* ASSIGN exprs                         # assign
  | target (STEP | UPDATE expr)                                         # update
  | READ (targets | OPEN_PAREN targets CLOSE_PAREN)                     # read
  | (LABEL | GOTO TITLE)                                                # jump
  | EXIT                                                                # exit
  | OUTPUT expr                                                         # output
  | kind=(ASSUME | ASSERT) exprs                                        # check
  | expr QUESTION?                                                      # test // or a `let` name

  // The parts of compound commands
  | WHILE target COUNT_FROM expr COUNT_TO expr                          # counted
  | WHILE OPEN_PAREN LOCAL? first=changes? FOR_PART expr? FOR_PART
      each=changes? CLOSE_PAREN                                         # stepped
  | LOCAL targets (ASSIGN exprs)?                                       # local
  | kind=(IF | WHILE | UNTIL) expr                                      # header
  | kind=(CASE | ITER | BAR) BAR? expr GUARD_ARROW                      # guard
  | kind=( THEN | ELSE | FI | DO | OD | END | BEGIN | IS | OPEN_BLOCK | CLOSE_BLOCK
         | SEMICOLON | CONSEQUENCE | CHOICE | STAR | REPEAT | EQUIVALENT
         | END_PROCEDURE )                                              # mark
  ;

changes : change (COMMA change)* ;
change  : target FOR_SIGN expr? | FOR_SIGN target ;
targets : target (COMMA target)* ;
target  : NAME (OPEN_BRACKET exprs CLOSE_BRACKET)* ;
exprs   : expr (COMMA expr)* ;

// Tightest first.
expr
  : NUMBER                                                              # numeral
  | NAME                                                                # variable
  | op=(TRUE | FALSE | EMPTY | EOF_TERM | READ_TERM | ANY | ELLIPSIS)   # constant
  | OPEN_PAREN exprs? CLOSE_PAREN                                       # brackets
  | CALLED OPEN_PAREN exprs? CLOSE_PAREN                                # call
  | FOLD OPEN_PAREN NAME EQUAL expr RANGE expr COMMA expr CLOSE_PAREN   # fold
  | expr OPEN_BRACKET exprs (MAPS_TO exprs)? CLOSE_BRACKET              # cell
  | expr op=(FACTORIAL | LENGTH)                                        # postfix
  | op=(HEAD | TAIL | TOTAL) expr                                       # prefix
  | expr RAISED OPEN_PAREN expr CLOSE_PAREN                             # raised
  | <assoc=right> expr op=POWER expr                                    # infix
  | op=MINUS expr                                                       # prefix
  | expr op=JUXTAPOSE expr                                              # infix
  | expr op=(TIMES | DIVIDE | MOD) expr                                 # infix
  | BIG NAME? WITHIN exprs THAT expr                                    # big
  | expr op=(PLUS | MINUS) expr                                         # infix
  | expr op=DOT expr                                                    # infix
  | expr UP_TO expr                                                     # interval
  | expr op=(IN | DIVIDES) expr                                         # relation
  | expr op=CONGRUENT expr MODULO OPEN_PAREN expr CLOSE_PAREN           # congruence
  | expr op=(EQUAL | UNEQUAL | LESS | AT_MOST | GREATER | AT_LEAST) expr  # comparison
  | op=NOT expr                                                         # prefix
  | expr op=AND expr                                                    # infix
  | expr op=OR expr                                                     # infix
  | <assoc=right> expr op=IMPLIES expr                                  # infix
  | expr op=IFF expr                                                    # infix
  | <assoc=right> expr WHEN_TRUE expr WHEN_FALSE expr                   # ternary
  | TERM_IF expr TERM_THEN expr TERM_ELSE expr                          # conditional
  | op=(FORALL | EXISTS) (NAME (COMMA? NAME)*)?
      (DOT | COLON | COMMA | WITHIN exprs THAT) expr                    # quantified
  ;
