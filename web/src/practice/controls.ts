// What the sheet and the drills build their controls from.
import { html } from '../../../client/src/view/dom';
import { guarded } from '../dialogs';

export function button(
  label: string,
  deed: () => unknown,
  attributes: Record<string, string> = {},
): HTMLButtonElement {
  return Object.assign(html('button', { type: 'button', ...attributes }, label), {
    onclick: guarded(deed),
  });
}

/**
 * Replaces an element's content, and keeps the focus on the control with the same `data-key`.
 *
 * @param wanted the key of another control to give it to
 */
export function refill(element: HTMLElement, content: (Node | string)[], wanted?: string): void {
  const { activeElement } = document;
  const hadFocus = activeElement instanceof HTMLElement && element.contains(activeElement);
  const key = wanted ?? (hadFocus ? activeElement.dataset.key : undefined);
  element.replaceChildren(...content);
  const controls = [...element.querySelectorAll<HTMLElement>('[data-key]')];
  if (key !== undefined)
    (controls.find((each) => each.dataset.key === key) ?? controls[0])?.focus();
}
