// The λ metalanguage. A row of operands and operators is flat here, and gets its precedences in
// TermReader: so λ can reach as far to the right as possible without making the grammar ambiguous.
grammar Metalanguage;

// Roles that only Punctuation gives.
tokens { TYPE_ARROW }

whole      : typed EOF ;
definition : NAME pattern* (COLON type)? (EQUAL | DEFINES) typed EOF ;
signature  : NAME COLON type EOF ;

typed : term (COLON type)? ;
term  : piece+ (open | ARROW then=term COMMA otherwise=term | SEMICOLON argument=term)? | open ;
open  : LAMBDA pattern+ (COLON type)? DOT term | IF term THEN term ELSE term ;
piece : NAME | NUMERAL | PROJECTION | BOTTOM | group
      | operator=(OPERATOR | COMPARISON | EQUAL | LESS | GREATER | MINUS | PLUS | STAR | CROSS | NOT) ;
group : OPEN_ROUND (typed (COMMA typed)*)? CLOSE_ROUND
      | OPEN_TUPLE (typed (COMMA typed)*)? CLOSE_TUPLE
      | OPEN_SQUARE (typed (COMMA typed)*)? CLOSE_SQUARE
      | OPEN_BRACE typed CLOSE_BRACE ;

pattern   : NAME
          | OPEN_ROUND component (COMMA component)* CLOSE_ROUND
          | OPEN_TUPLE component (COMMA component)* CLOSE_TUPLE ;
component : pattern (COLON type)? ;

// Every type has ⊥ and Fehler, so `D⊥` and `D + {Fehler}` are D.
type     : product (PLUS (OPEN_BRACE errors+=NAME CLOSE_BRACE | errors+=NAME) BOTTOM?)* (TYPE_ARROW type)? ;
product  : factor ((CROSS | STAR) factor)* ;
factor   : (name=(NAME | RULE) | OPEN_ROUND type CLOSE_ROUND | OPEN_SQUARE type CLOSE_SQUARE) (BOTTOM | STAR)* ;

LAMBDA       : [λ\\] | '𝜆' | '𝛌' | '\\lambda' | 'lambda' ;
DOT          : '.' ;
COMMA        : ',' ;
SEMICOLON    : ';' ;
COLON        : ':' | '::' ;
DEFINES      : ':=' | [≔≜≝] ;
TILDE        : [~∼≡] ;
STEP         : '-'+ RULE '-'* '>' | '↠' | '->>' ;
ARROW        : [→⟶] | '->' | '-->' ;
RULE         : '_'? GREEK [₀-₉]* | '_{' GREEK '}' ;

// Each closer has the number after its opener's.
OPEN_ROUND   : '(' ;
CLOSE_ROUND  : ')' ;
OPEN_TUPLE   : [⟨\u2329\u3008‹] ;
CLOSE_TUPLE  : [⟩\u232A\u3009›] ;
OPEN_SQUARE  : '[' ;
CLOSE_SQUARE : ']' ;
OPEN_BRACE   : '{' ;
CLOSE_BRACE  : '}' ;

EQUAL        : '=' ;
LESS         : '<' ;
GREATER      : '>' ;
COMPARISON   : '==' | '!=' | '/=' | '<=' | '>=' | '!<' | '!>' | [≠≤≥⩽⩾] ;
MINUS        : [\-−–] ;
PLUS         : '+' ;
STAR         : [*∗] ;
CROSS        : '×' ;
NOT          : [¬!] ;
OPERATOR     : [/÷%·⋅^∧∨∘◦○°⋈⨝▷] | '++' | '&&' | '||' | '/\\' | '\\/' | '|><|' | '|>' ;
BOTTOM       : '_'? [⊥⟂] | '_|_' ;

IF           : 'if' ;
THEN         : 'then' ;
ELSE         : 'else' ;
LOCAL        : 'let' | 'where' ;
PROJECTION   : ('π' | 'pi') '_'? ([0-9]+ | [₀-₉]+) ;
NUMERAL      : [0-9]+ ;
NAME         : (LETTER | '_') (LETTER | [0-9₀-₉'′’\p{M}] | '_' (LETTER | [0-9]))* ;

COMMENT      : (('//' | '#' | '--' ' '+ ~[0-9( \n]) ~'\n'* | '/*' .*? '*/') -> skip ;
UNCLOSED     : '/*' ;
SPACE        : [\p{White_Space}\p{Cf}]+ -> skip ;
UNKNOWN      : . ;

fragment GREEK  : [αβγδηᵦᵧ]+ | 'alpha' | 'beta' | 'gamma' | 'delta' | 'eta' ;
fragment LETTER : ~[\P{L}λαβγδηᵦᵧ\u{1D706}\u{1D6CC}] ;
