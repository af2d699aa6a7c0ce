import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { cargoText, namesOf } from '../../../planners/network/report.ts';
import type { RouteView } from '../../../planners/network/view.ts';
import { useText } from '../../app/text.ts';
import { useRevealed } from '../../components/useRevealed.ts';
import { FillBar } from './bars.tsx';

const MOST_ROWS = 300;
const COLUMNS = [
  ['route', 58],
  ['site', 140],
  ['kind', 76],
  ['vehicleType', 108],
  ['stops', undefined],
  ['full', 104],
  ['minutes', 84],
] as const;

interface Props {
  routes: RouteView[];
  selected: RouteView | undefined;
  onRoute: (number: number) => void;
}

export function RouteTable({ routes, selected, onRoute }: Props): ReactNode {
  const t = useText();
  const shown = routes.filter((route, index) => index < MOST_ROWS || route === selected);
  const widestCost = t('format.whole', { value: Math.max(0, ...shown.map(({ cost }) => cost)) });
  const columns = [...COLUMNS, ['cost', Math.max(96, 24 + 8 * widestCost.length)] as const];
  return (
    <div className="route-table">
      <Table
        stickyHeader
        highlightOnHover
        verticalSpacing={2}
        fz={13}
        layout="fixed"
        aria-label={t('network.heading.routes')}
      >
        <Table.Thead>
          <Table.Tr>
            {columns.map(([name, width]) => (
              <Table.Th key={name} w={width}>
                {t(`network.heading.${name}`)}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {shown.map((route) => (
            <RouteRow
              key={route.number}
              route={route}
              isSelected={route === selected}
              onClick={() => onRoute(route.number)}
            />
          ))}
        </Table.Tbody>
        {shown.length < routes.length && (
          <Table.Caption>{t('network.screen.moreRoutes', { count: routes.length - shown.length })}</Table.Caption>
        )}
      </Table>
    </div>
  );
}

function RouteRow({
  route,
  isSelected,
  onClick,
}: {
  route: RouteView;
  isSelected: boolean;
  onClick: () => void;
}): ReactNode {
  const t = useText();
  const ref = useRevealed<HTMLTableRowElement>(isSelected);
  const { number, site, kind, vehicle, stops, fill, colour, minutes, cost } = route;
  return (
    <Table.Tr ref={ref} aria-current={isSelected} onClick={onClick}>
      <Table.Td>
        <button
          type="button"
          className="route-mark"
          style={{ background: colour }}
          aria-pressed={isSelected}
          aria-label={t('network.routeNumber', { number })}
        >
          {t('format.plain', { value: number })}
        </button>
      </Table.Td>
      <Table.Td title={nameOf(site.place)}>{nameOf(site.place)}</Table.Td>
      <Table.Td>{t(`network.kind.${kind}`)}</Table.Td>
      <Table.Td title={nameOf(vehicle)}>{nameOf(vehicle)}</Table.Td>
      <Table.Td>
        {isSelected
          ? stops.map(({ place, cargo }) => (
              <div key={place.id} className="route-stop">
                <b>
                  <bdi>{nameOf(place)}</bdi>
                </b>{' '}
                {inRow(
                  cargo.map((line) => cargoText(line, t)),
                  t,
                )}
              </div>
            ))
          : namesOf(stops.map((stop) => stop.place))}
      </Table.Td>
      <Table.Td>
        <span className="route-fill">
          <FillBar share={fill} colour={colour} /> {t('format.percent', { value: fill })}
        </span>
      </Table.Td>
      <Table.Td>{t('format.whole', { value: minutes })}</Table.Td>
      <Table.Td>{t('format.whole', { value: cost })}</Table.Td>
    </Table.Tr>
  );
}
