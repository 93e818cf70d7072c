/** The view's fixed parts. No text of the user's is ever put into markup. */
export const SKELETON = `
<header>
  <select id="automaton" aria-label="Automaton" hidden></select>
  <span id="summary"></span>
  <button id="import" class="primary" hidden>Import to .dfa</button>
  <label><input id="minimal" type="checkbox"> Minimal DFA</label>
  <span class="buttons">
    <button id="zoom-out" title="Zoom out (-)" aria-label="Zoom out">−</button>
    <button id="zoom-in" title="Zoom in (+)" aria-label="Zoom in">+</button>
    <button id="fit" title="Fit to the window (0)">Fit</button>
    <button id="save" title="Save as SVG" disabled>SVG</button>
    <button id="save-png" title="Save as PNG" disabled>PNG</button>
  </span>
</header>
<div id="tools" role="toolbar" aria-label="Draw"></div>
<div class="stage">
  <svg id="canvas" tabindex="0" role="group" aria-label="State diagram"><g id="scene"></g></svg>
  <p id="notice" role="status" hidden></p>
  <p id="refusal" role="alert" hidden></p>
  <ul id="legend"></ul>
  <input id="inline" type="text" spellcheck="false" autocomplete="off" autocapitalize="off" hidden>
  <div id="menu" role="menu" hidden></div>
</div>
<footer>
  <div class="run">
    <input id="input" type="text" aria-label="Strings to run" placeholder="Type strings to run" spellcheck="false" autocomplete="off" autocapitalize="off">
    <span class="buttons">
      <button id="back" title="Step back (↑)" aria-label="Step back" disabled>←</button>
      <button id="forward" title="Step forward (↓ or Enter)" aria-label="Step forward" disabled>→</button>
      <button id="keep" title="Keep these strings as expect lines, with the verdicts that they should have" disabled>Keep</button>
    </span>
  </div>
  <div id="details" aria-live="polite"></div>
</footer>`;
