import type * as React from 'react';
import type { Section } from '../options/rows.js';
import { placeBefore, type RowLayout } from './window/rowLayout.js';

interface Renderers {
  row: (index: number) => React.ReactNode;
  group: (section: Section, children: React.ReactNode[]) => React.ReactNode;
}

/**
 * Renders the rows at `indexes` (ascending) inside their groups. With a layout, gaps stand in for
 * the rest. Rows stay in the normal flow, so they can be any height and headings stick by CSS.
 */
export function renderRows(
  sections: Section[],
  indexes: number[],
  layout: RowLayout | undefined,
  render: Renderers,
): React.ReactNode[] {
  function createFlow(firstPlace: number) {
    const nodes: React.ReactNode[] = [];
    let filledTo = firstPlace;
    let gaps = 0;
    function skipTo(place: number) {
      const height = layout ? layout.offsetOf(place) - layout.offsetOf(filledTo) : 0;
      if (height > 0) {
        gaps += 1;
        const style = { height, flexShrink: 0, listStyle: 'none' };
        nodes.push(
          <li key={`gap ${gaps}`} data-gap role="presentation" aria-hidden style={style} />,
        );
      }
    }
    return {
      add(from: number, to: number, node: React.ReactNode) {
        skipTo(from);
        nodes.push(node);
        filledTo = to;
      },
      finish(place: number) {
        skipTo(place);
        return nodes;
      },
    };
  }

  const top = createFlow(placeBefore(0));
  let next = 0;
  for (const section of sections) {
    const first = next;
    const flow = section.isGroup ? createFlow(section.start) : top;
    for (; next < indexes.length && indexes[next]! < section.end; next += 1) {
      const index = indexes[next]!;
      flow.add(index, placeBefore(index + 1), render.row(index));
    }
    if (flow !== top && next > first) {
      const end = placeBefore(section.end);
      top.add(placeBefore(section.start), end, render.group(section, flow.finish(end)));
    }
  }
  return top.finish(sections.at(-1)?.end ?? 0);
}
