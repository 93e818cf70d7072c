// The TextMate grammar, which the build writes out as JSON.
//
// Keywords are not reserved, so a rule first decides what kind of line it has, in the server's
// order: a table row, a transition, then by the first word. Every rule ends with its line.

interface Rule {
  name?: string;
  match?: string;
  begin?: string;
  end?: string;
  captures?: Record<number, Rule>;
  beginCaptures?: Record<number, Rule>;
  patterns?: Rule[];
}

const re = String.raw;

const LETTER = re`[\p{L}\p{M}\p{N}_]`;
const BARE = re`(?>${LETTER}(?:${LETTER}|['’]|[-.]${LETTER})*)`;
const DOUBLE_QUOTED = re`["“”](?:[^"“”\\]|\\.)*+["“”]?`;
const SINGLE_QUOTED = re`['‘’](?:[^'‘’\\]|\\.)*+['‘’]?`;
const QUOTED = `(?>${DOUBLE_QUOTED}|${SINGLE_QUOTED})`;
const NAME = `(?:${BARE}|${QUOTED})`;
const REGEX = re`/(?:[^/\\]|\\.)++/`;
const ARROW = '(?:->|→)';
const SPACE = re`[\s\x{FEFF}\x{200B}]*+`;

/** One of the words, whole. Only Latin letters ignore case: σ is not Σ. */
function word(...words: string[]): string {
  const spellings = words.map((each) => (/^\w+$/.test(each) ? `(?i:${each})` : each));
  return `(?:${spellings.join('|')})(?!${LETTER}|['’]|[-.]${LETTER})`;
}

/** The rest of the line, up to `mark` outside quotes, regexes and comments. */
function upTo(mark: string): string {
  return `(?:(?!${mark}|#|//)(?>${NAME}|${REGEX}|.))*+${mark}`;
}

const scoped = (scope: string): Rule => ({ name: `${scope}.dfa` });
const token = (scope: string, match: string): Rule => ({ ...scoped(scope), match });

/** From `begin` to the end of the line. */
function restOfLine(begin: string, beginCaptures: Record<number, Rule>, patterns: Rule[]): Rule {
  return { begin, beginCaptures, end: '$', patterns: [comment, ...patterns] };
}

const comment = token('comment.line', '(?:#|//).*');
const escape = token('constant.character.escape', re`\\(?:u\h{4}|.)`);
const emptySet = token('constant.language.empty-set', '∅');
const epsilon = token('constant.language.epsilon', word('ε', 'ϵ', 'λ', 'epsilon', 'lambda'));
const arrow = scoped('keyword.operator.arrow');
const separator = scoped('punctuation.separator');
const punctuation = { ...separator, match: '[,;:]' };

const quoted = (scope: string): Rule => ({
  ...token(scope, QUOTED),
  captures: { 0: { patterns: [escape] } },
});

const state = [quoted('variable.other.state'), token('variable.other.state', BARE)];
const output = [quoted('string.quoted.output'), token('string.unquoted.output', BARE)];
const outputAfter = (sign: string): Rule => ({
  match: re`(${sign})\s*(${NAME})`,
  captures: { 1: separator, 2: { patterns: output } },
});
const states = [emptySet, ...state, punctuation];
const strings = [epsilon, quoted('string.quoted'), token('string.unquoted.symbol', BARE)];
const symbols = [
  outputAfter('/'),
  token('keyword.control.else', word('else')),
  token('keyword.operator.range', re`\.\.`),
  emptySet,
  ...strings,
  punctuation,
];

const regex: Rule = {
  ...scoped('string.regexp'),
  begin: '/',
  end: '/|$',
  patterns: [
    escape,
    token('string.unquoted.symbol', re`<(?:[^>\\/]|\\.)+>`),
    token('constant.other.character-class.regexp', re`\[(?:[^\]\\/]|\\.)*\]|[.Σ∑]`),
    token('keyword.operator.quantifier.regexp', re`[*∗+⁺?]|\{[\d, ]+\}`),
    token('keyword.operator.or.regexp', '[|∪⋃]'),
    token('punctuation.definition.group.regexp', '[()]'),
    token('constant.language', '[εϵλ∅]'),
  ],
};

const OPERATIONS = word(
  ...['union', 'intersect', 'minus', 'complement', 'concat', 'star', 'reverse'],
  ...['derivative', 'map', 'unmap'],
);
const expression = [
  regex,
  token('support.function', re`${OPERATIONS}(?=\s*\()`),
  token('string.unquoted.symbol', re`${BARE}(?=\s*=)`),
  token('keyword.operator.assignment', '='),
  epsilon,
  quoted('string.quoted'),
  token('entity.name.type.automaton', BARE),
  punctuation,
];

const bar = token('punctuation.separator.table', re`\|`);
const tableRows = [
  restOfLine(
    re`^${SPACE}([|:\s]*+-[-|:\s]*+)(?=$|#|//)`,
    { 1: scoped('punctuation.separator.table') },
    [],
  ),
  // A header with text in its corner looks like any row; the server's semantic tokens tell.
  restOfLine(re`^${SPACE}(?=\|\s*\|)`, {}, [bar, ...symbols]),
  restOfLine(re`^${SPACE}(?=${upTo(re`\|`)})(?!${word('dfa', 'nfa', 'expect')}[^|]*/)`, {}, [
    bar,
    token('keyword.control.start', ARROW),
    token('keyword.control.accepting', re`\*`),
    ...states,
    token('constant.language.empty-set', '[-–—]+'),
  ]),
];

const FUNCTION = re`(?:${word('δ', 'delta')}|${word('d', 't', 'f', 'Δ', 'move', 'next', 'step', 'trans', 'transition', 'goto')}(?=\())`;
const targets = restOfLine(`(${ARROW}|=)`, { 1: arrow }, [outputAfter('/'), ...states]);
const transitions = [
  restOfLine(re`^${SPACE}(${NAME})\s*(${ARROW})`, { 1: { patterns: state }, 2: arrow }, [
    restOfLine('(:)', { 1: separator }, symbols),
    ...states,
  ]),
  restOfLine(
    re`^${SPACE}(${FUNCTION})?\s*\(\s*(${NAME})?`,
    { 1: scoped('support.function'), 2: { patterns: state } },
    [targets, ...symbols],
  ),
];

/** `q0 a -> q1` and its relatives, on a line where `condition` holds. */
const sourceFirst = (condition: string): Rule =>
  restOfLine(`^${SPACE}${condition}(${NAME})`, { 1: { patterns: state } }, [targets, ...symbols]);

const declaration = (key: string, items: Rule[]): Rule =>
  restOfLine(
    re`^${SPACE}(${key}(?:\s+${word('state', 'states')}(?=\s*[:=]))?)\s*([:=])?`,
    { 1: scoped('keyword.other.declaration'), 2: separator },
    items,
  );

const STATE_KEYS = word(
  ...['states', 'start', 'initial', 'start_state'],
  ...['accept', 'accepting', 'final', 'finals', 'accept_states'],
);
const declarations = [
  declaration(word('alphabet', 'sigma', 'Σ', '∑', 'input_alphabet', 'symbols'), symbols),
  declaration(re`(?:${STATE_KEYS}|[QF](?=\s*[:=]))`, states),
  declaration(re`${word('output', 'outputs')}(?=\s*:)`, [outputAfter('='), ...states]),
  declaration(re`λ(?=\()`, [outputAfter('='), ...states]),
  declaration(word('allow'), [token('support.constant.diagnostic', BARE), punctuation]),
  declaration(re`${word('layout')}(?=\s*[:=])`, [
    token('constant.numeric', re`\([-\d.,\s]*\)`),
    ...states,
  ]),
  declaration(
    re`${word('points', 'credit', 'require', 'must', 'penalty', 'feedback', 'visibility', 'prompt', 'hints')}(?=\s*[:=])`,
    [
      token('constant.numeric', re`\d[\d.]*%?`),
      token('support.constant.setting', BARE),
      punctuation,
    ],
  ),
  declaration(word('transitions', 'delta', 'δ'), []),
];

const heading = restOfLine(
  re`^${SPACE}(${word('dfa', 'nfa', 'mealy', 'moore')})\s*(${NAME})?`,
  { 1: scoped('storage.type.automaton'), 2: scoped('entity.name.type.automaton') },
  expression,
);

const verb = { 1: scoped('keyword.control.expectation') };
const expectation = restOfLine(
  `^${SPACE}(${word('expect')})`,
  { 1: scoped('keyword.control.expect') },
  [
    restOfLine(
      re`(${NAME})\s*([=!]=)`,
      { 1: { patterns: state }, 2: scoped('keyword.operator.comparison') },
      states,
    ),
    restOfLine(
      re`(${QUOTED}|ε|\([^()]*\))\s*(${word('gives')})`,
      { 1: { patterns: [...strings, punctuation] }, 2: verb[1] },
      [...output, punctuation],
    ),
    restOfLine(`(${word('accepts', 'rejects')})`, verb, [...strings, punctuation]),
    restOfLine(`(${word('equals', 'within', 'contains', 'disjoint')})`, verb, expression),
    restOfLine(`(${word('minimal', 'complete', 'empty', 'finite', 'infinite')})`, verb, []),
    ...state,
  ],
);

export const grammar = {
  name: 'Automaton (DFA)',
  scopeName: 'source.dfa',
  patterns: [
    ...tableRows,
    ...transitions,
    sourceFirst(`(?=${upTo(ARROW)})`),
    heading,
    expectation,
    ...declarations,
    // Most likely a transition that is still being typed.
    sourceFirst(''),
    comment,
  ],
};
