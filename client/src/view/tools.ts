// The deeds of drawing as buttons, as a context menu and as keys, all from one list.
import type { Point } from '../protocol';
import { byId, html } from './dom';
import type { Drawing, Part } from './drawing';
import { onKey } from './keys';
import type { Stage } from './stage';

interface Tool {
  label: string;
  help: string;
  keys: string[];
  /** Without it, every automaton has this tool. */
  onlyFor?: 'moore';
  /** What it does now, or undefined if it does not apply. */
  deed(part: Part | undefined, at?: Point): (() => void) | undefined;
}

export class Tools {
  private readonly bar = byId('tools', HTMLDivElement);
  private readonly menu = byId('menu', HTMLDivElement);
  private readonly all: Tool[];
  private readonly buttons: HTMLButtonElement[];

  /** @param done is called after each deed */
  constructor(
    drawing: Drawing,
    private readonly stage: Stage,
    private readonly done: () => void,
  ) {
    const on =
      (deed: (part: Part) => void): Tool['deed'] =>
      (part) =>
        part !== undefined && drawing.allowed?.canDraw ? () => deed(part) : undefined;
    const onState =
      (deed: (state: string) => void): Tool['deed'] =>
      (part) =>
        typeof part === 'string' && drawing.allowed?.canDraw ? () => deed(part) : undefined;
    const accepts = (state: string): boolean =>
      stage.picture?.graph.states.some(({ name, accepting }) => name === state && accepting) ??
      false;
    const tidy = (): void => {
      drawing.edit({ kind: 'tidy' });
      stage.viewport.fit();
    };
    this.all = [
      {
        label: 'Add state',
        help: 'Or double-click the canvas',
        keys: ['n'],
        deed: (_, at) => (drawing.allowed?.canDraw ? () => drawing.add(at) : undefined),
      },
      {
        label: 'Arrow',
        help: 'Start an arrow at this state, or turn this arrow to another target',
        keys: ['t'],
        deed: on((part) => {
          drawing.aim =
            typeof part === 'string' ? { state: part } : { state: part.from, was: part.to };
        }),
      },
      {
        label: 'Accepting',
        help: 'Make this state accepting, or not',
        keys: ['a'],
        deed: onState((state) =>
          drawing.edit({ kind: accepts(state) ? 'reject' : 'accept', state }),
        ),
      },
      {
        label: 'Output',
        help: 'Edit the output of this state',
        keys: ['o'],
        onlyFor: 'moore',
        deed: (part, at) =>
          typeof part === 'string' && drawing.outputOf(part) !== undefined
            ? onState((state) => drawing.changeOutput(state))(part, at)
            : undefined,
      },
      {
        label: 'Start',
        help: 'Make this the start state',
        keys: ['s'],
        deed: onState((state) => drawing.edit({ kind: 'start', state })),
      },
      {
        label: 'Rename',
        help: 'Edit this name or label',
        keys: ['F2'],
        deed: on((part) => drawing.rewrite(part)),
      },
      {
        label: 'Delete',
        help: 'Delete this state or arrow',
        keys: ['Delete', 'Backspace'],
        deed: on((part) => drawing.remove(part)),
      },
      {
        label: 'Tidy',
        help: 'Lay the states out afresh, and remove the layout line',
        keys: ['l'],
        deed: () => (drawing.allowed?.canMove && stage.picture?.box ? tidy : undefined),
      },
    ];
    this.buttons = this.all.map(({ label, help, keys: [key = ''] }) =>
      html('button', { title: `${help} (${key.length > 1 ? key : key.toUpperCase()})` }, label),
    );
    this.bar.append(...this.buttons);
    this.menu.addEventListener('focusout', ({ relatedTarget }) => {
      if (!(relatedTarget instanceof Node && this.menu.contains(relatedTarget)))
        this.menu.hidden = true;
    });
    const focus = (item: Element | null): void => {
      if (item instanceof HTMLElement) item.focus();
    };
    this.menu.onkeydown = onKey({
      Escape: () => stage.canvas.focus(),
      ArrowDown: () =>
        focus(document.activeElement?.nextElementSibling ?? this.menu.firstElementChild),
      ArrowUp: () =>
        focus(document.activeElement?.previousElementSibling ?? this.menu.lastElementChild),
    });
  }

  show(part: Part | undefined, isHidden: boolean): void {
    this.bar.hidden = isHidden;
    this.buttons.forEach((button, index) => {
      const tool = this.all[index];
      button.hidden =
        tool?.onlyFor !== undefined && tool.onlyFor !== this.stage.picture?.graph.kind;
      this.arm(button, tool?.deed(part), part);
    });
  }

  /** Whether the key did something. */
  press(key: string, part: Part | undefined): boolean {
    const deed = this.all
      .find(({ keys }) => keys.includes(key.length > 1 ? key : key.toLowerCase()))
      ?.deed(part);
    deed?.();
    if (deed) this.done();
    return deed !== undefined;
  }

  /** Whether there is anything to offer. */
  openMenu(event: MouseEvent, part: Part | undefined): boolean {
    const at = this.stage.viewport.toPicture(event);
    const offered = part === undefined ? this.all : this.all.slice(1, -1);
    const items = offered.flatMap((tool) => {
      const [item, deed] = [html('button', { role: 'menuitem' }, tool.label), tool.deed(part, at)];
      this.arm(item, deed, part);
      return deed ? [item] : [];
    });
    this.menu.replaceChildren(...items);
    this.menu.hidden = items.length === 0;
    this.menu.style.left = `${Math.min(event.clientX, innerWidth - this.menu.offsetWidth)}px`;
    this.menu.style.top = `${Math.min(event.clientY, innerHeight - this.menu.offsetHeight)}px`;
    items[0]?.focus();
    return items.length > 0;
  }

  private arm(
    button: HTMLButtonElement,
    deed: (() => void) | undefined,
    part: Part | undefined,
  ): void {
    button.disabled = !deed;
    // Safari gives a clicked button no focus, and the menu would close under the pointer.
    button.onmousedown = (event) => event.preventDefault();
    button.onclick = () => {
      (
        (part === undefined ? undefined : this.stage.picture?.element(part)) ?? this.stage.canvas
      ).focus();
      deed?.();
      this.done();
    };
  }
}
