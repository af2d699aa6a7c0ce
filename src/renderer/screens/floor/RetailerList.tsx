import { TextInput } from '@mantine/core';
import { Pin, Search } from 'lucide-react';
import { type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { colourOf } from '../../../planners/floor/picture.ts';
import type { FloorProblem, Retailer } from '../../../planners/floor/problem.ts';
import { runName } from '../../../planners/floor/rules/runs.ts';
import type { LayoutView } from '../../../planners/floor/view.ts';
import { useText } from '../../app/text.ts';
import { stepWithArrows } from '../../components/arrow-keys.ts';

export interface Selecting {
  selected: string | null;
  onSelect: (retailer: string) => void;
  onGrab: (event: PointerEvent, retailer: string) => void;
}

/** Rows that select their retailer, and from which it can be dragged onto the map. */
export function RetailerRows({
  label,
  rows,
  selected,
  onSelect,
  onGrab,
}: Selecting & { label: string; rows: [Retailer, ReactNode][] }): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (selected !== null) list.current?.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest' });
  }, [selected]);
  return (
    <div ref={list} className="floor-list fill" role="group" aria-label={label}>
      {rows.map(([retailer, rest], at) => (
        <button
          key={`${retailer.id} ${at}`}
          type="button"
          aria-pressed={retailer.id === selected}
          tabIndex={retailer.id === selected || at === 0 ? 0 : -1}
          title={retailer.id}
          onClick={() => onSelect(retailer.id)}
          onKeyDown={(event) => stepWithArrows(event)?.click()}
          onPointerDown={(event) => {
            onSelect(retailer.id);
            onGrab(event, retailer.id);
          }}
        >
          <i style={{ background: colourOf(retailer) }} />
          <bdi className="name">{nameOf(retailer)}</bdi>
          {rest}
        </button>
      ))}
    </div>
  );
}

/** Those without a place come first. */
export function RetailerList({
  problem,
  view,
  ...selecting
}: Selecting & { problem: FloorProblem; view: LayoutView }): ReactNode {
  const t = useText();
  const [query, setQuery] = useState('');
  const rows = [...problem.retailers.values()]
    .filter(
      ({ id, name, demand_pallets }) =>
        (demand_pallets > 0 || view.stands.has(id)) &&
        `${id} ${name ?? ''}`.toLowerCase().includes(query.trim().toLowerCase()),
    )
    .sort((one, other) => Number(view.stands.has(one.id)) - Number(view.stands.has(other.id)))
    .map((retailer): [Retailer, ReactNode] => {
      const stand = view.stands.get(retailer.id);
      return [
        retailer,
        <>
          {stand?.isPinned && <Pin size={12} aria-label={t('floor.map.pinned')} />}
          <bdi className={stand ? 'run' : 'run missing'}>{stand ? runName(stand.run) : t('floor.list.noPlace')}</bdi>
          <span className="number">{t('format.decimal', { value: retailer.demand_pallets })}</span>
          <span
            className="number"
            data-least={stand && stand.score <= view.plan.satisfaction + 1e-6 ? true : undefined}
          >
            {stand && t('format.whole', { value: stand.score })}
          </span>
        </>,
      ];
    });
  return (
    <>
      <TextInput
        size="xs"
        m={6}
        mb={2}
        aria-label={t('floor.list.find')}
        placeholder={t('floor.list.find')}
        leftSection={<Search size={14} />}
        value={query}
        onChange={(event) => setQuery(event.currentTarget.value)}
      />
      <div className="floor-list-head">
        <span className="name">{t('floor.heading.retailer')}</span>
        <span className="run">{t('floor.heading.location')}</span>
        <span className="number">{t('floor.heading.pallets')}</span>
        <span className="number">{t('floor.heading.score')}</span>
      </div>
      <RetailerRows label={t('floor.heading.retailers')} rows={rows} {...selecting} />
    </>
  );
}
