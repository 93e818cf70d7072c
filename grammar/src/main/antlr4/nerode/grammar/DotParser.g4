// Graphviz's DOT language. A graph is read as its opening, each statement and its closing, so that
// no tree of a whole large file is ever held.
parser grammar DotParser;

options { tokenVocab = DotLexer; }

opening : STRICT? kind=(GRAPH | DIGRAPH) id? LBRACE ;

closing : RBRACE SEMICOLON? ;

statement
  : defaults=(GRAPH | NODE | EDGE) attributes+
  | assignment
  | endpoint (links+=(ARROW | UNDIRECTED) endpoint)* attributes*
  | SEMICOLON
  ;

endpoint : subgraph | node (COMMA node)* ;

subgraph : (SUBGRAPH id?)? LBRACE statement* RBRACE ;

// A port only says where an arrow touches the node.
node : id (COLON id)* ;

attributes : LBRACKET (assignment | COMMA | SEMICOLON)* RBRACKET ;

assignment : key=id EQUALS value=id ;

id : BARE | HTML | QUOTED (PLUS QUOTED)* ;
