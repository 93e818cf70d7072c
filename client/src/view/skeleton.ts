/** The view's fixed parts, in their Tab order. No text of the user's is ever put into markup. */
export const SKELETON = `
<div class="heading">
  <select id="automaton" aria-label="Automaton" hidden></select>
  <span id="summary"></span>
  <label id="readings" hidden>Read labels <select id="labels"></select></label>
  <button id="import" class="primary" hidden>Import to .dfa</button>
  <span id="conversions" class="buttons" role="group" aria-label="Convert">
    <button value="dfa" aria-pressed="false">NFA to DFA</button>
    <button value="minimal" aria-pressed="false">Minimize</button>
    <button value="regex" aria-pressed="false">To regex</button>
  </span>
  <span class="buttons">
    <button id="save" title="Copy or save a picture, or another format" disabled>Export…</button>
    <button id="present" title="Show the diagram alone, on the whole screen (P)">Present</button>
  </span>
</div>
<div id="tools" role="group" aria-label="Draw"></div>
<div class="stage">
  <svg id="canvas" tabindex="0" role="group" aria-label="State diagram"><g id="scene"></g></svg>
  <p id="notice" role="status" hidden></p>
  <p id="refusal" role="alert" hidden></p>
  <input id="inline" type="text" spellcheck="false" autocomplete="off" autocapitalize="off" hidden>
  <div id="menu" role="menu" hidden></div>
</div>
<div class="looks">
  <ul id="legend"></ul>
  <label id="marks-label" title="Show equivalent and unreachable states"><input id="marks" type="checkbox"> Marks</label>
  <label id="trap-label" hidden><input id="hide-trap" type="checkbox"> Hide trap</label>
  <label><input id="minimal" type="checkbox"> <span id="minimal-name">Minimal DFA</span></label>
  <span class="buttons">
    <button id="zoom-out" title="Zoom out (-)" aria-label="Zoom out">−</button>
    <button id="zoom-in" title="Zoom in (+)" aria-label="Zoom in">+</button>
    <button id="fit" title="Fit to the window (0)">Fit</button>
    <button id="leave" title="Leave the lecture view (Escape)">Leave</button>
  </span>
</div>
<div class="runs">
  <div class="run">
    <input id="input" type="text" aria-label="Strings to run" placeholder="Type strings to run" spellcheck="false" autocomplete="off" autocapitalize="off">
    <span class="buttons">
      <button id="back" title="Step back (↑)" aria-label="Step back" aria-disabled="true">←</button>
      <button id="forward" title="Step forward (↓ or Enter)" aria-label="Step forward" aria-disabled="true">→</button>
      <button id="keep" title="Keep these strings as expect lines, with the verdicts that they should have" disabled>Keep</button>
    </span>
  </div>
  <div id="details" role="status" aria-label="Result" tabindex="0"></div>
</div>`;
