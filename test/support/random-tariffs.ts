/** Regular routes that need not be drivable, and may share suppliers. */
export function addRegularRoutes(dice, day, dayStart) {
  const slot = () => {
    const open = dayStart + dice.between(0, 500);
    return { open, close: open + dice.pick([0, 60, 240]) };
  };
  day.regularRoutes = dice.times(dice.between(1, 4), (i) => ({
    id: `R${i + 1}`,
    stops: day.suppliers
      .filter(() => dice.chance(0.4))
      .map(({ id }) => ({ supplier: id, slot: dice.maybe(0.6, slot) })),
  }));
  day.rules.changeCost = dice.pick([undefined, 5, 60, 1000]);
}

/** Adds tariffs, one-way hire and carriers to a synthetic day, in random combination. */
export function addTariffs(dice, day, dayStart) {
  const { suppliers, vehicleTypes, travel } = day;
  for (const type of vehicleTypes) {
    type.includedKm = dice.pick([undefined, undefined, 40, 150]);
    type.costPerTrip = dice.pick([undefined, 25]);
    type.costPerStop = dice.pick([undefined, 12.5]);
    type.costPerTollKm = dice.pick([undefined, 0.3, 2]);
    type.overtime = dice.maybe(0.4, () => ({ afterMin: dice.between(30, 300), costPerHour: 18 }));
    type.oneWay = dice.chance(0.5);
  }
  if (travel.kind === 'matrix')
    travel.tollKm = travel.km.map((row) => row.map((km) => km && Math.round(km * dice.pick([0, 0, 0.5, 1]))));
  const rate = () => ({
    suppliers: dice.maybe(0.4, () => dice.someOf(suppliers)),
    direction: dice.pick([undefined, undefined, 'delivery', 'pickup']),
    maxPallets: dice.pick([undefined, 0, 2, 6]),
    maxKg: dice.pick([undefined, undefined, 300, 1500]),
    minimum: dice.pick([undefined, 20, 90]),
    price: dice.pick([undefined, 10, 60]),
    pricePerPallet: dice.pick([undefined, 8, 35]),
    pricePerKg: dice.pick([undefined, 0.013, 0.1]),
  });
  day.carriers = dice.times(dice.pick([0, 1, 1, 2]), (i) => ({
    id: `CARRIER${i}`,
    collectsAt: dice.maybe(0.5, () => dayStart + dice.between(0, 300)),
    arrivesBy: dice.maybe(0.7, () => dayStart + dice.between(300, 800)),
    rates: dice.times(dice.between(1, 3), rate),
  }));
  for (const supplier of suppliers)
    for (const field of ['deliveriesBy', 'pickupsBy'])
      supplier[field] = dice.maybe(0.1, () => dice.pick(['route', 'carrier']));
}
