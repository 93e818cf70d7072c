// The diagram alone on the whole screen.
import type { View } from '../diagram/messages';

export class Lecture {
  isOn = false;
  private covered: HTMLElement[] = [];

  constructor(
    private readonly root: HTMLElement,
    private readonly changed: () => void,
  ) {
    // The browser keeps the Escape that ends full screen to itself.
    document.addEventListener('fullscreenchange', () => {
      if (!document.fullscreenElement) this.set(false);
    });
  }

  set(isOn: boolean): void {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    this.root.classList.toggle('lecture', isOn);
    if (isOn) this.covered = everythingBeside(this.root);
    for (const element of this.covered) element.inert = isOn;
    // Where full screen is refused, as on an iPhone, the diagram still fills the window.
    if (isOn && document.fullscreenEnabled)
      document.documentElement.requestFullscreen().catch(() => undefined);
    else if (document.fullscreenElement) void document.exitFullscreen();
    this.changed();
  }
}

function everythingBeside(element: HTMLElement): HTMLElement[] {
  const parent = element.parentElement;
  if (!parent || element === document.body) return [];
  const siblings = [...parent.children].filter(
    (each): each is HTMLElement => each instanceof HTMLElement && each !== element,
  );
  return [...siblings, ...everythingBeside(parent)];
}

/** The same view, with nothing said of equivalent and unreachable states. */
export function withoutMarks(view: View): View {
  const { graph } = view.diagram;
  if (!graph) return view;
  const states = graph.states.map((state) => ({ ...state, group: undefined, unreachable: false }));
  return { ...view, diagram: { ...view.diagram, graph: { ...graph, states, groups: [] } } };
}
