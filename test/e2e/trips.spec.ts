import { button, expect, figure, importFiles, setTimeLimit, test } from './fixtures.ts';

/**
 * A van takes one order at a time, and each trip takes an hour there and back at a kilometre a minute, and 20 minutes of
 * work. A shift holds two trips but not three, so the three large orders need both vans, which share the depot's one dock.
 */
const SITE = {
  places: `id,name,kind,x_km,y_km,stop_min,docks
D,Depot,warehouse,0,0,10,1
A,Shop A,customer,30,0,10,
B,Shop B,customer,0,30,10,
C,Shop C,customer,-30,0,10,`,
  pallet_types: 'id,length_m,width_m,height_m,material\nP,1.2,0.8,1.5,wood',
  vehicle_types: `id,name,carrier,count,length_m,width_m,height_m,payload_kg,fixed_cost,cost_per_km,cost_per_trip,speed_kmh,start,end,shift_start,max_shift_min,max_trips,reload_min
van,Van,Swift,2,4,2,2,1000,100,1,7,60,D,D,06:00,200,3,5`,
  orders: `id,supplier,destination,pallet_type,pallets,pallet_kg,skip_cost
OA,D,A,P,1,900,
OB,D,B,P,1,900,
OC,D,C,P,1,900,
OX,D,A,P,1,900,25`,
  settings: 'key,value\ndetour_factor,1',
};

test('a day of several trips: its price, its docks, and a trip and an order that are moved', async ({ start }) => {
  const { page } = await start();
  await importFiles(
    page,
    Object.entries(SITE).map(([name, text]) => ({
      name: `${name}.csv`,
      mimeType: 'text/csv',
      buffer: Buffer.from(text),
    })),
  );
  await button(page, 'Continue').click();
  await setTimeLimit(page, 2);
  await button(page, 'Plan').click();
  const trucks = page.locator('.truck-item');
  const cost = figure(page, 'Cost').locator('p').nth(1);
  const couriers = page.getByRole('list', { name: 'Orders left to a courier' });

  // Two vans at 100, three trips at 60 + 7, and the courier's 25.
  await expect(cost).toHaveText('426');
  await expect(figure(page, 'Trucks')).toContainText('2 on 3 trips');
  await expect(couriers).toContainText(/OX.*Courier, 25: from Depot to Shop A/);
  const busy = await trucks.filter({ hasText: '2 trips' }).locator('.truck-mark').innerText();
  const other = busy === '1' ? '2' : '1';

  await test.step('the price adds up', async () => {
    await trucks.filter({ hasText: /2 trips.*Swift/ }).click();
    await page.getByRole('tab', { name: 'Price' }).click();
    // The way back to the depot belongs to the second trip.
    await expect(page.locator('.price .amount')).toHaveText(['30.00', '7.00', '90.00', '7.00', '100.00', '234.00']);
  });

  await test.step('the trucks take turns at the dock, and a turn leads to its stop', async () => {
    await page.getByRole('tab', { name: 'Timeline' }).click();
    const docks = page.getByRole('group', { name: 'Depot: 1 dock' });
    await expect(docks.locator('.timeline-row')).toHaveCount(1);
    expect((await docks.locator('.dock-call').allInnerTexts()).toSorted()).toEqual([busy, busy, other].toSorted());
    await docks.getByTitle(`Truck ${busy}, trip 2`).click();
    await expect(page.locator('.trip-item[aria-pressed=true]')).toContainText('Trip 2');
    await expect(page.locator('.stop-table tbody').nth(1).locator('[aria-current=true]')).toContainText('Depot');
  });

  await test.step('drag a trip to a truck whose shift it overruns, and undo', async () => {
    await trucks.filter({ hasText: '2 stops' }).hover();
    await page.mouse.down();
    await page.mouse.move(600, 400, { steps: 4 });
    const target = page.locator(`.move-target[data-target="${busy}"]`).first();
    await expect(target).toContainText(/-100.*longest shift/);
    await target.hover();
    await target.hover();
    await page.mouse.up();
    await expect(figure(page, 'Trucks')).toContainText('1 on 3 trips');
    await expect(cost).toHaveText('326');
    await expect(page.locator('.stop-table').getByRole('alert')).toContainText('longest shift');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(cost).toHaveText('426');
  });

  await test.step("by keyboard, the courier's order becomes a new trip, and goes back", async () => {
    await couriers.getByRole('button', { name: 'OX' }).press('m');
    await expect(page.locator('.move-target').first()).toBeFocused();
    await expect(page.locator('.move-target').first()).toContainText('+42A new trip');
    await page.keyboard.press('Enter');
    await expect(figure(page, 'Trucks')).toContainText('2 on 4 trips');
    await expect(page.locator('.stop-table .order-mark:focus')).toContainText('OX');
    await page.keyboard.press('m');
    await page.locator('[data-target=courier]').press('Enter');
    await expect(cost).toHaveText('426');
  });

  await test.step('by keyboard, a trip goes to a third van, which the site lacks', async () => {
    const second = page.locator('.trip-item', { hasText: 'Trip 2' });
    await second.press('m');
    await expect(page.locator('.move-target').first()).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(second).toBeFocused();
    await page.keyboard.press('m');
    await expect(page.locator('[data-target=new] .broken')).toContainText('Van');
    await page.locator('[data-target=new]').press('Enter');
    await expect(cost).toHaveText('526');
    await expect(trucks.last()).toBeFocused();
  });
});
