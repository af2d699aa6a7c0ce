/** Whether a tour's orders may keep each other's company. */
import { type Company, type CompanyRule, NONE } from './company.ts';
import type { Tour } from './tour.ts';

/** The first rule that the tour breaks. The group `growing` may lack some of its orders yet. */
export function brokenCompany(tour: Tour, company: Company, growing: number): CompanyRule | null {
  const { orders, trip, pickupStop, deliveryStop, orderCount } = tour;
  const { groupOf, classOf, isDirect, groupSizes, conflicts } = company;
  for (let at = 0; at < orderCount; at++) {
    const order = orders[at];
    const group = groupOf[order];
    if (group === NONE && classOf[order] === NONE && !isDirect[order]) continue;
    let members = 0;
    for (let other = 0; other < orderCount; other++) {
      const fellow = orders[other];
      const isMember = group !== NONE && groupOf[fellow] === group;
      if (trip[other] !== trip[at]) {
        if (isMember) return 'together';
        continue;
      }
      if (isMember) members++;
      if (isDirect[order] && !shareLane(tour, order, fellow)) return 'direct';
      const meet = other !== at && pickupStop[at] < deliveryStop[other] && pickupStop[other] < deliveryStop[at];
      if (meet && classOf[order] !== NONE && classOf[fellow] !== NONE && conflicts[classOf[order]][classOf[fellow]])
        return 'goods-conflict';
    }
    if (group !== NONE && group !== growing && members < groupSizes[group]) return 'together';
  }
  return null;
}

/** Whether the order could join a trip, wherever it is put. `tripCount` stands for a new trip. */
export function mayJoin(tour: Tour, company: Company, order: number, trip: number): boolean {
  const { groupOf, classOf, isDirect, conflicts } = company;
  const { orders, orderCount, instance } = tour;
  const meetsAll = instance.isPhased && classOf[order] !== NONE;
  for (let at = 0; at < orderCount; at++) {
    const fellow = orders[at];
    if (tour.trip[at] !== trip) {
      if (groupOf[order] !== NONE && groupOf[fellow] === groupOf[order]) return false;
    } else if ((isDirect[order] || isDirect[fellow]) && !shareLane(tour, order, fellow)) return false;
    else if (meetsAll && classOf[fellow] !== NONE && conflicts[classOf[order]][classOf[fellow]]) return false;
  }
  return true;
}

const shareLane = ({ instance: { supplier, destination } }: Tour, one: number, other: number): boolean =>
  supplier[one] === supplier[other] && destination[one] === destination[other];
