// The tokens of Graphviz's DOT language. Lines end in LF.
lexer grammar DotLexer;

options { caseInsensitive = true; }

STRICT : 'strict' ;
GRAPH : 'graph' ;
DIGRAPH : 'digraph' ;
SUBGRAPH : 'subgraph' ;
NODE : 'node' ;
EDGE : 'edge' ;

ARROW : '->' ;
UNDIRECTED : '--' ;
LBRACE : '{' ;
RBRACE : '}' ;
LBRACKET : '[' ;
RBRACKET : ']' ;
EQUALS : '=' ;
COLON : ':' ;
COMMA : ',' ;
SEMICOLON : ';' ;
PLUS : '+' ;

BARE : (LETTER | [0-9]) (LETTER | [0-9])* | '-'? ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ;
QUOTED : '"' (~["\\] | '\\' .)* '"' ;
HTML_START : '<' -> more, pushMode(IN_HTML) ;

COMMENT : (('#' | '//') ~[\n]* | '/*' .*? '*/') -> channel(HIDDEN) ;
SPACE : [ \t\n\u000B\f\u00A0\u2000-\u200A\u202F\u205F\u3000]+ -> skip ;
STRAY : . ;

fragment LETTER options { caseInsensitive = false; }
  : [a-zA-Z_\u0080-\u009F\u00A1-\u1FFF\u200B-\u202E\u2030-\u205E\u2060-\u2FFF\u3001-\u{10FFFF}]
  ;

// An HTML string runs to the > that matches its first <.
mode IN_HTML;

HTML_TAG : '<' -> more, pushMode(IN_HTML) ;
HTML : '>' { popMode(); if (!_modeStack.isEmpty()) { more(); } } ;
HTML_TEXT : ~[<>]+ -> more ;
