/** Makes a process or a page believe in another date, on which its clock runs on as usual. */

/** It refers to nothing outside itself, so that its text can be run in a page or in another process. */
export function shiftClock(byMs) {
  const TrueDate = Date;
  const now = () => TrueDate.now() + byMs;
  globalThis.Date = new Proxy(TrueDate, {
    construct: (target, given, made) => Reflect.construct(target, given.length > 0 ? given : [now()], made),
    get: (target, name) => (name === 'now' ? now : target[name]),
  });
}

/** The value of NODE_OPTIONS that does so for a Node process and for those that it starts. */
export const shiftingOptions = (byMs) =>
  `--import=data:text/javascript,${encodeURIComponent(`(${shiftClock})(${byMs})`)}`;
