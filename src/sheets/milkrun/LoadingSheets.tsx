/** One loading sheet for each driver. */
import type { ReactNode } from 'react';
import { nameOf, weightOf } from '../../domain/milkrun/model.ts';
import type { MilkrunPlan } from '../../domain/milkrun/plan.ts';
import { buildProblem } from '../../domain/milkrun/problem.ts';
import { windowText } from '../../domain/milkrun/report.ts';
import { type Cargo, type RouteView, type StopView, viewPlan } from '../../domain/milkrun/view.ts';
import { orderColour, orderLetter } from '../../domain/palette.ts';
import type { Place } from '../../domain/roads.ts';
import { readSettings } from '../../domain/tables/settings.ts';
import { siteSettings } from '../../domain/tables/site.ts';
import type { Translate } from '../../domain/text/message.ts';
import type { SheetsRequest } from '../request.ts';
import { DeckDrawings } from './DeckDrawings.tsx';

export function LoadingSheets({ file, input, only, t }: SheetsRequest): ReactNode {
  const { routes } = viewPlan(buildProblem(input), file.plans[file.chosen] as MilkrunPlan);
  const site = readSettings(input, siteSettings).site_name;
  return (
    <>
      <title>{[t('milkrun.sheet.documentTitle'), file.day].filter(Boolean).join(' ')}</title>
      {routes.length === 0 && <section className="sheet">{t('milkrun.sheet.nothing')}</section>}
      {routes
        .filter((route) => !only || only.includes(route.number))
        .map((route) => (
          <section className="sheet" key={route.number}>
            <header className="masthead">
              <h1>
                {t('milkrun.sheet.title', { number: route.number, trucks: routes.length })}{' '}
                <small>{nameOf(route.truck)}</small>
              </h1>
              <div>
                <strong>{site}</strong>
                <p>{file.day && t('format.day', { value: file.day })}</p>
              </div>
            </header>
            <SheetBody route={route} t={t} />
          </section>
        ))}
    </>
  );
}

function SheetBody({ route, t }: { route: RouteView; t: Translate }): ReactNode {
  const facts = [
    t('format.span', { from: route.setOff, to: route.finish }),
    t('milkrun.stops', { count: route.stops.length }),
    t('milkrun.pallets', { count: route.pallets }),
    t('milkrun.sheet.peakWeight', { kg: route.weightFill * route.truck.payload_kg, payload: route.truck.payload_kg }),
    route.km !== null && t('format.km', { value: route.km }),
  ];
  return (
    <>
      <p className="facts">{facts.filter(Boolean).join(' · ')}</p>
      <DeckDrawings route={route} t={t} />
      {route.start && <p>{t('milkrun.sheet.startAt', { place: nameOf(route.start), time: route.setOff })}</p>}
      <table>
        <thead>
          <tr>
            <th colSpan={2}>{t('milkrun.sheet.times')}</th>
            <th>{t('milkrun.sheet.work', { truck: route.number })}</th>
            <th>{t('milkrun.sheet.signed')}</th>
          </tr>
        </thead>
        <tbody>
          {route.stops.map((stop, index) => (
            <StopRow key={index} stop={stop} number={index + 1} t={t} />
          ))}
        </tbody>
      </table>
      {route.end && <p>{t('milkrun.sheet.endAt', { place: nameOf(route.end), time: route.finish })}</p>}
      <div className="blanks">
        {(['driver', 'plate', 'driverSignature', 'dispatcherSignature'] as const).map((blank) => (
          <span key={blank}>{t(`milkrun.sheet.${blank}`)}</span>
        ))}
      </div>
    </>
  );
}

function StopRow({ stop, number, t }: { stop: StopView; number: number; t: Translate }): ReactNode {
  const window = windowText(stop, t);
  return (
    <tr>
      <td className="stop-number">{number}</td>
      <td className="times">
        <strong>{t('format.span', { from: stop.begin, to: stop.leave })}</strong>
        {stop.begin - stop.arrive >= 1 && <p className="detail">{t('milkrun.sheet.arrive', { time: stop.arrive })}</p>}
        {window && <p className="detail">{t('milkrun.sheet.window', { window })}</p>}
      </td>
      <td>
        <PlaceLines place={stop.place} />
        {stop.deliver.map((item) => (
          <WorkLine key={item.index} verb={t('milkrun.heading.unload')} item={item} t={t} />
        ))}
        {stop.pickup.map((item) => (
          <WorkLine key={item.index} verb={t('milkrun.heading.load')} item={item} t={t} />
        ))}
      </td>
      <td className="sign-here" />
    </tr>
  );
}

function PlaceLines({ place }: { place: Place }): ReactNode {
  return (
    <div className="place">
      <strong>
        <bdi>{nameOf(place)}</bdi>
      </strong>{' '}
      {place.name && <bdi>({place.id})</bdi>}
      <p className="detail">
        <bdi>{place.address}</bdi>
        {place.address && place.phone && ' · '}
        <bdi className="phone" dir="ltr">
          {place.phone}
        </bdi>
      </p>
    </div>
  );
}

function WorkLine({ verb, item, t }: { verb: string; item: Cargo; t: Translate }): ReactNode {
  const { order, index, front, rear } = item;
  return (
    <div className="work">
      <span className="verb">{verb}</span>
      <span className="letter" style={{ background: orderColour(index) }}>
        {orderLetter(index)}
      </span>
      <span>
        <strong>
          <bdi>{order.id}</bdi>
        </strong>{' '}
        <bdi>{order.part}</bdi> · {order.pallets} × <bdi>{nameOf(order.pallet)}</bdi> ·{' '}
        {t('format.kg', { value: weightOf(order) })}
        {order.note && <bdi className="note">{order.note}</bdi>}
      </span>
      <span className="detail">{t('milkrun.sheet.stretch', { front, rear })}</span>
    </div>
  );
}
