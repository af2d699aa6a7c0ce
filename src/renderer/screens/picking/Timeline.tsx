/** A row for each picker with their tours, and for each shuttle that runs with its trips. */
import { Fragment, type ReactNode } from 'react';
import { groupBy, nameOf } from '../../../core/collections.ts';
import { truckColour } from '../../../core/palette.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { pickersInOrder, type TourView, type TripView } from '../../../planners/picking/view.ts';
import { useText } from '../../app/text.ts';
import { type Span, TimeChart } from '../../components/charts/TimeChart.tsx';
import { useWave } from './wave.ts';

/** Shuttles may run for hours after the picking is over, so each has an axis of its own. */
export function Timeline(): ReactNode {
  const t = useText();
  const { view, clock } = useWave();
  const { tours, trips, problem } = view;
  const [queues, runs] = [groupBy(tours, ({ picker }) => picker), groupBy(trips, ({ shuttle }) => shuttle)];
  const until = (times: number[]): number => clock(times.reduce((latest, time) => Math.max(latest, time), 1));
  return (
    <>
      <section className="column picking-timeline" aria-label={t('table.pickers.label')}>
        <TimeChart from={clock(0)} to={until(tours.map(({ end }) => end))} legend={[]}>
          {(span) =>
            [...groupBy(pickersInOrder(problem), ({ warehouse }) => warehouse)].map(([warehouse, crew]) => (
              <Fragment key={warehouse.id}>
                <h3>{nameOf(warehouse)}</h3>
                {crew.map((picker) => (
                  <Row key={picker.id} label={nameOf(picker)}>
                    {queues.get(picker)?.map((tour) => (
                      <TourBar key={tour.batch.id} tour={tour} span={span} />
                    ))}
                  </Row>
                ))}
              </Fragment>
            ))
          }
        </TimeChart>
      </section>
      {trips.length > 0 && (
        <section className="column picking-timeline shuttles" aria-label={t('table.shuttles.label')}>
          <TimeChart
            from={clock(0)}
            to={until(trips.map(({ back }) => back))}
            legend={(['loading', 'outbound', 'returning'] as const).map((name) => ({
              className: name,
              label: t(`picking.screen.${name}`),
            }))}
          >
            {(span) =>
              [...problem.shuttles.values()]
                .filter((shuttle) => runs.has(shuttle))
                .map((shuttle) => (
                  <Row key={shuttle.id} label={shuttle.id}>
                    {runs.get(shuttle)?.map((trip) => (
                      <TripBars key={trip.turn} trip={trip} span={span} />
                    ))}
                  </Row>
                ))
            }
          </TimeChart>
        </section>
      )}
    </>
  );
}

function Row({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="timeline-row">
      <bdi className="label" title={label}>
        {label}
      </bdi>
      <span className="track">{children}</span>
    </div>
  );
}

function TourBar({ tour, span }: { tour: TourView; span: Span }): ReactNode {
  const t = useText();
  const { batch: selected, select, clock } = useWave();
  const { batch, warehouse } = tour;
  const [from, to] = [clock(tour.start), clock(tour.end)];
  return (
    <i
      className="tour"
      style={{ ...span(from, to), background: truckColour(batch.number) }}
      title={inRow([batch.id, t('format.span', { from, to }), t('picking.metres', { value: tour.metres })], t)}
      data-is-selected={batch === selected}
      onClick={() => select({ batch: batch.id, warehouse: warehouse.id })}
    >
      <span>{batch.id}</span>
    </i>
  );
}

function TripBars({ trip, span }: { trip: TripView; span: Span }): ReactNode {
  const t = useText();
  const { batch: selected, select, clock } = useWave();
  const [start, leaves, delivers, back] = [trip.start, trip.leaves, trip.delivers, trip.back].map(clock);
  const load = trip.batches.map(({ id }) => id).join(' ');
  const next = trip.batches[(trip.batches.indexOf(selected) + 1) % trip.batches.length];
  return (
    <>
      <i className="loading" style={span(start, leaves)} />
      <i className="outbound" style={span(leaves, delivers)} />
      <i className="returning" style={span(delivers, back)} />
      <i
        className="trip"
        style={span(start, back)}
        title={inRow([load, t('picking.sheet.delivers', { delivers, back })], t)}
        data-is-selected={trip.batches.includes(selected)}
        onClick={() => select({ batch: next.id })}
      >
        {trip.batches.map(({ id }) => (
          <span key={id}>{id}</span>
        ))}
      </i>
    </>
  );
}
