// One line of a .dfa file. Its syntax depends on no other line but the heading above it.
//
// Keywords are not reserved, so they are plain NAMEs here. The reader picks one of the start rules
// from the line's tokens (a bar, an arrow, the first word) and gives the keywords their meaning.
grammar Line;

@lexer::members {
/** On only in a heading or an expectation: "state/input" in a table opens no regex. */
public boolean regexes = true;
}

// ---- Start rules

transition
  : source=name ((COMMA | COLON)? labels output? arrow=ARROW targets output?
               | arrow=ARROW targets COLON labels output?) end
  ;

// "q0, q1 a -> q2". It is tried only where no comma stands between the last source and the symbols.
sharedTransition : name (COMMA name)+ COLON? labels output? ARROW targets output? end ;

functionTransition
  : NAME? LPAREN source=name COMMA labels RPAREN arrow=(ARROW | EQUALS) targets output? end
  ;

declaration
  : key=NAME (noun=NAME? separator=(COLON | EQUALS))? list? end
  ;

layout : NAME (COLON | EQUALS) (place (COMMA? place)*)? end ;

// A Moore machine's outputs: "output: p = x, q = y" and "λ(p) = x".
stateOutputs : NAME COLON? (stateOutput (COMMA? stateOutput)*)? end ;

outputFunction : NAME LPAREN name RPAREN EQUALS outputValue end ;

// The stray character is a percent sign.
setting : NAME (COLON | EQUALS) value (COMMA value)* end ;

value : NAME+ STRAY? ;

heading : NAME name (EQUALS expression)? end ;

expectation
  : NAME (left=name relation=(SAME | DIFFERENT) right=name
         | verb=NAME (argument (COMMA? argument)*)?) end
  ;

// expect "ab" gives "01"
gives : NAME argument verb=NAME argument end ;

// A string that is typed by itself, as on a command line.
argumentAlone : argument EOF ;

// A row is cut at its bars, and each cell is parsed by itself.
headCell : (ARROW | STAR)* name (ARROW | STAR)* EOF ;

cell : (LBRACE labels? RBRACE | labels | EMPTY | DASHES)? output? EOF ;

// ---- Parts

end : (COMMA | SEMICOLON)? EOF ;

name : NAME | QUOTED ;

label : name (DOTS name)? ;

output : SLASH outputValue ;

stateOutput : name EQUALS outputValue ;

outputValue : name | DASHES | EMPTY ;

place : name LPAREN x=number COMMA y=number RPAREN ;

// The lexer takes 1.5 for a name.
number : DASHES? NAME ;

labels : label (COMMA label)* ;

list : LBRACE items? RBRACE | LBRACKET items? RBRACKET | EMPTY | items ;

items : label (COMMA? label)* ;

targets : LBRACE (name (COMMA name)*)? RBRACE | name (COMMA name)* | EMPTY ;

argument : tuple | expression ;

tuple : LPAREN (name (COMMA name)*)? RPAREN ;

expression : REGEX | operator=NAME LPAREN operand (COMMA operand)* RPAREN | name ;

operand : name EQUALS (name | tuple) | argument ;

// ---- Tokens

// The sign for a sum is typed for Σ.
NAME : LETTER (LETTER | '\'' | [-.] LETTER)* | '\u2211' ;
QUOTED : '"' (~["\\] | '\\' .)* '"' | '\'' (~['\\] | '\\' .)* '\'' ;
COMMENT : ('#' | '//') ~[\n]* ;
REGEX : '/' {regexes}? (~[/\\] | '\\' .)+ '/' ;

ARROW : '->' | '\u2192' ;
// Arrows of other notations, so that the error can offer the right one.
ODD_ARROW : '=>' | '--' '-'* '>' | [\u2013\u2014\u2212] '>' | [\u21D2\u21A6\u27F6\u2794\u279C\uF0E0] ;
DASHES : [-\u2013\u2014]+ ;
DOTS : '..' ;
SAME : '==' ;
DIFFERENT : '!=' ;
EQUALS : '=' ;
COLON : ':' ;
COMMA : ',' ;
SEMICOLON : ';' ;
BAR : '|' ;
// Outside a Mealy machine, the reader takes it for a stray character.
SLASH : '/' ;
STAR : '*' ;
EMPTY : '\u2205' ;
LPAREN : '(' ;
RPAREN : ')' ;
LBRACE : '{' ;
RBRACE : '}' ;
LBRACKET : '[' ;
RBRACKET : ']' ;

SPACE : [ \t\u000B\f\u2000-\u200B\u205F\u3000]+ -> skip ;
STRAY : . ;

fragment LETTER : [\p{L}\p{M}\p{N}_] ;
