// The text between the slashes of a regex.
//
// The rules take a little more than the language does (stacked quantifiers, any escape, stray
// punctuation), so that the reader can say what to write instead.
grammar Pattern;

pattern : alternatives EOF ;

alternatives : sequence (BAR sequence)* ;

sequence : piece+ ;

piece : atom quantifier* ;

quantifier : STAR | PLUS | QUESTION | COUNT ;

atom
  : LPAREN alternatives RPAREN
  | LBRACKET CARET? member+ RBRACKET
  | ANY
  | EPSILON
  | EMPTY
  | symbol
  ;

member : symbol (DASH symbol)? ;

symbol : LITERAL | ESCAPE | WORD ;

BAR : [|\u222A] ;
STAR : [*\u2217] ;
PLUS : '+' ;
QUESTION : '?' ;
COUNT : '{' ' '* [0-9]+ ' '* (',' ' '* [0-9]* ' '*)? '}' ;
LPAREN : '(' ;
RPAREN : ')' ;
LBRACKET : '[' ;
RBRACKET : ']' ;
CARET : '^' ;
DASH : '-' ;
ANY : [.\u03A3] ;
EPSILON : [\u03B5\u03F5\u03BB] ;
EMPTY : '\u2205' ;
WORD : '<' (~[>\\] | '\\' .)+ '>' ;
ESCAPE : '\\u' HEX HEX HEX HEX | '\\' . MARK* ;
LITERAL : [\p{L}\p{N}_] [\p{M}\u1160-\u11FF]* ;

SPACE : [ \t\u00B7\u22C5\u2000-\u200B]+ -> skip ;
STRAY : . ;

fragment HEX : [0-9a-fA-F] ;

fragment MARK : [\p{M}] ;
