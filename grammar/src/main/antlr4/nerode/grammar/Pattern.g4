// The text between the slashes of a regex.
//
// The rules take a little more than the language does (stacked quantifiers, any escape, stray
// punctuation), so that the reader can say what to write instead.
grammar Pattern;

pattern : alternatives EOF ;

alternatives : sequence (BAR sequence)* ;

sequence : piece+ ;

piece : atom quantifier* ;

quantifier : STAR | PLUS | RAISED_PLUS | QUESTION | COUNT ;

atom
  : LPAREN alternatives RPAREN
  | LBRACKET negated=CARET? (DASH member* | member+) DASH? RBRACKET
  | ANY
  | EPSILON
  | EMPTY
  | symbol
  ;

// Between brackets, operators and punctuation stand for themselves.
member : (symbol | sign) (DASH (symbol | sign))? ;

sign : BAR | STAR | PLUS | QUESTION | LPAREN | RPAREN | CARET | ANY | STRAY ;

symbol : LITERAL | ESCAPE | WORD ;

BAR : [|\u222A\u22C3\u2223\u2228] ;
STAR : [*\u2217\u22C6] ;
PLUS : '+' ;
RAISED_PLUS : '\u207A' ;
QUESTION : '?' ;
COUNT : '{' ' '* [0-9]+ ' '* (',' ' '* [0-9]* ' '*)? '}' ;
LPAREN : '(' ;
RPAREN : ')' ;
LBRACKET : '[' ;
RBRACKET : ']' ;
CARET : '^' ;
DASH : '-' ;
ANY : [.\u03A3\u2211] ;
EPSILON : [\u03B5\u03F5\u03BB] ;
EMPTY : '\u2205' ;
WORD : '<' (~[>\\] | '\\' .)+ '>' ;
ESCAPE : '\\u' HEX HEX HEX HEX | '\\' . MARK* ;
LITERAL : [\p{L}\p{N}_] [\p{M}\u1160-\u11FF]* ;

SPACE : [ \t\u00B7\u22C5\u2218\u2219\u25E6\u2022\u2000-\u200B]+ -> skip ;
STRAY : . ;

fragment HEX : [0-9a-fA-F] ;

fragment MARK : [\p{M}] ;
