import { Box } from '@mantine/core';
import { CELL, layOut } from './layout';
import type { CircuitNode } from './queries';

const MARGIN = 8;

/** Smaller than this the names cannot be read, so a wider circuit scrolls. */
const MIN_SCALE = 0.75;

const BOX = 'M-16 0v-7h32v14h-32v-7M16 0';

/** Each runs from (−16, 0) to (16, 0). */
const SYMBOLS: Record<string, string> = {
  R: BOX,
  C: 'M-16 0h12m0-9v18m8-18v18m0-9h12',
  L: 'M-16 0a4 6 0 0 1 8 0a4 6 0 0 1 8 0a4 6 0 0 1 8 0a4 6 0 0 1 8 0',
  La: 'M-16 0a4 6 0 0 1 8 0a4 6 0 0 1 8 0a4 6 0 0 1 8 0a4 6 0 0 1 8 0M-12 5h24',
  CPE: 'M-16 0h14m-6-9l6 9l-6 9m8-18l6 9l-6 9m6-9h10',
};

export function CircuitDiagram({ circuit, label }: { circuit: CircuitNode; label: string }) {
  const { width, height, elements, wires } = layOut(circuit);
  const fullWidth = width + 2 * MARGIN;
  return (
    <Box style={{ overflowX: 'auto' }} tabIndex={0} role="group" aria-label="Circuit diagram">
      <svg
        role="img"
        aria-label={label}
        viewBox={`${-MARGIN} ${-MARGIN / 2} ${fullWidth} ${height}`}
        style={{ display: 'block', margin: 'auto', maxWidth: fullWidth, minWidth: MIN_SCALE * fullWidth }}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.4}
        strokeLinecap="round"
        strokeLinejoin="round"
        textAnchor="middle"
      >
        <path d={wires.map(([x1, y1, x2, y2]) => `M${x1} ${y1}L${x2} ${y2}`).join('')} />
        <circle cx={-3} cy={height / 2} r={3} />
        <circle cx={width + 3} cy={height / 2} r={3} />
        {elements.map(({ node, x, y }) => {
          const symbol = SYMBOLS[node.symbol ?? ''];
          return (
            <g key={node.name} transform={`translate(${x} ${y})`}>
              <title>{`${node.name}: ${node.description}`}</title>
              <path d={`M${-CELL.width / 2} 0H-16M16 0H${CELL.width / 2}${symbol ?? BOX}`} />
              <g fill="currentColor" stroke="none">
                <text y={-14} fontSize={12}>
                  {node.name}
                </text>
                {!symbol && (
                  <text y={3.5} fontSize={10} fontWeight={600}>
                    {node.symbol}
                  </text>
                )}
              </g>
            </g>
          );
        })}
      </svg>
    </Box>
  );
}
