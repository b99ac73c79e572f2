/** A week far ahead, so that no test depends on the clock. */
export const [MON, TUE, WED, THU, FRI] = [5, 6, 7, 8, 9].map((day) => `2099-01-0${day}`);

export const boxes = (id, supplier, quantity, boxType = 'KLT-4147') => ({
  id,
  supplier,
  direction: 'delivery',
  priority: 0,
  boxType,
  quantity,
});
