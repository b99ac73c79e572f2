/** The words that offices use for a few fixed choices, in English, German, Portuguese, Spanish and French. */

/** Drops letter case, accents and punctuation: "Nº  Pedido" becomes "no pedido". */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** East Asian keyboards type digits and marks at full width. */
export const inNarrowLetters = (text: string): string =>
  text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));

/** Each value with the other words for it, separated by commas. The value itself is always understood. */
export type Vocabulary<Value extends string = string> = Readonly<Record<Value, string>>;

const squeeze = (text: string): string => fold(text).replaceAll(' ', '');
const indexes = new WeakMap<Vocabulary, Map<string, string>>();

export function lookUp<Value extends string>(vocabulary: Vocabulary<Value>, text: string): Value | undefined {
  let index = indexes.get(vocabulary);
  if (!index) {
    const entries = Object.entries<string>(vocabulary);
    index = new Map(
      entries.flatMap(([value, words]) => [value, ...words.split(',')].map((word) => [squeeze(word), value])),
    );
    indexes.set(vocabulary, index);
  }
  return index.get(squeeze(text)) as Value | undefined;
}

export const YES_NO = {
  yes: 'y, true, 1, x, ja, j, wahr, sim, s, si, verdadeiro, verdadero, oui, vrai, tak, prawda, ano, pravda',
  no: 'n, false, 0, nein, falsch, nao, falso, non, faux, nie, fałsz, ne, nepravda',
};

export const OFF_WORDS = 'none, no, no limit, aus, keine, nein, desligado, nenhum, nao, ninguno, aucun, non';

export const DIRECTIONS = {
  delivery:
    'deliveries, deliver, d, drop, drop-off, outbound, lieferung, anlieferung, anliefern, liefern, auslieferung, zustellung, entrega, entregar, livraison, dostawa, dodavka',
  pickup:
    'pickups, p, collect, collection, inbound, abholung, abholen, recolha, coleta, levantamento, recogida, collecte, recolher, recoger, enlevement, ramassage, odbior, svoz',
};

const SCOPES = {
  all: 'any, always, open, always open, daily, every day, alle, immer, taglich, todos, todas, sempre, siempre, tous, toujours',
  none: 'closed, never, keine, geschlossen, zu, nenhum, fechado, encerrado, ninguno, cerrado, aucun, ferme',
};

/** Whether a cell that usually holds a list says "all" or "none" instead. A lone dash means none; quotes, neither. */
export function scopeOf(text: string): 'all' | 'none' | undefined {
  if (text.includes('"')) return undefined;
  return /^[-–—]$/.test(text) ? 'none' : lookUp(SCOPES, text);
}
