import { instance } from '@viz-js/viz';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Point, Sketch } from '../../src/webview/geometry';
import { layOut } from '../../src/webview/graphviz';

const DIAMETER = 44;

function sketch(states: number, start: number, edges: [number, number][]): Sketch {
  return {
    nodes: Array.from({ length: states }, (_, at) => ({
      width: DIAMETER,
      height: DIAMETER,
      start: at === start,
    })),
    edges: edges.map(([from, to]) => ({ from, to, label: { width: 16, height: 18 } })),
  };
}

function distance(a: Point | undefined, b: Point | undefined): number {
  assert.ok(a && b);
  return Math.hypot(a.x - b.x, a.y - b.y);
}

test('the start state is leftmost, wherever it is listed', async () => {
  const { nodes } = layOut(
    await instance(),
    sketch(3, 2, [
      [0, 1],
      [1, 2],
      [2, 0],
    ]),
  );
  const leftToRight = [...nodes.entries()].sort(([, a], [, b]) => a.x - b.x).map(([at]) => at);
  assert.deepEqual(leftToRight, [2, 0, 1]);
});

test('every arrow runs from its source to its target, also backwards and in a loop', async () => {
  const states = 30;
  const edges = Array.from({ length: 2 * states }, (_, at): [number, number] => [
    at >> 1,
    (at * 7) % states,
  ]);
  const layout = layOut(await instance(), sketch(states, 0, edges));
  edges.forEach(([from, to], at) => {
    const arrow = layout.edges[at];
    assert.ok(Math.abs(distance(arrow?.points[0], layout.nodes[from]) - DIAMETER / 2) < 3);
    assert.ok(Math.abs(distance(arrow?.tip, layout.nodes[to]) - DIAMETER / 2) < 3);
  });
});
