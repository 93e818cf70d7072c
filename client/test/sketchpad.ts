import type { Locator, Page } from 'playwright-core';
import type { Point } from '../src/protocol';
import { boxOf } from './support';

/** What a hand does in the diagram. */
export class Sketchpad {
  constructor(
    private readonly page: Page,
    readonly diagram: Locator,
  ) {}

  state(name: string): Locator {
    return this.diagram.locator(`.state[data-name="${name}"]`);
  }

  edge(from: string, to: string): Locator {
    return this.diagram.locator(`.edge[data-from="${from}"][data-to="${to}"]`);
  }

  centre(name: string): Promise<Point> {
    return this.middle(this.state(name).locator('.outline'));
  }

  async middle(element: Locator): Promise<Point> {
    const { x, y, width, height } = await boxOf(element);
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  }

  async drag(from: Point, to: Point): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 4 });
    await mouse.up();
  }

  async answer(text: string): Promise<void> {
    await this.diagram.locator('#inline').fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** From the upper left of the rim, where no arrow's head is in the way. */
  async arrow(from: string, label: string, to: string): Promise<void> {
    const { x, y } = await this.centre(from);
    await this.drag({ x: x - 16, y: y - 16 }, await this.centre(to));
    await this.answer(label);
    await this.edge(from, to).waitFor({ state: 'attached' });
  }
}

/** An even number of a's and an odd number of b's, in 22 gestures. */
export async function drawEvenOdd(pad: Sketchpad): Promise<void> {
  for (const index of [0, 1, 2, 3]) {
    const position = { x: 75 + (index % 2) * 210, y: 70 + (index >> 1) * 165 };
    await pad.diagram.locator('#canvas').dblclick({ position });
    await pad.state(`q${index}`).waitFor();
  }
  for (const index of [0, 1, 2, 3]) {
    await pad.arrow(`q${index}`, 'a', `q${index ^ 1}`);
    await pad.arrow(`q${index}`, 'b', `q${index ^ 2}`);
  }
  await pad.state('q2').locator('.name').click({ button: 'right' });
  await pad.diagram.getByRole('menuitem', { name: 'Accepting' }).click();
  await pad.state('q2').locator('.accepting').waitFor({ state: 'attached' });
}
