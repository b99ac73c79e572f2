import { decodeXML } from 'entities/decode';
import { Parser } from 'saxen';
import { InputError } from '../../domain/input-error.ts';
import { decodeText } from '../decode-text.ts';
import { DAMAGED_WORKBOOK } from './unpack.ts';

/** Their values are as the file spells them, entities included. */
export type Attributes = Partial<Record<string, string>>;

/** What to do at the start and at the end of an element, by its name without a namespace's prefix. */
export interface Visitor {
  open: Record<string, (attributes: Attributes) => void>;
  /** `text` is what stood in the element, for one that has no children. */
  close?: Record<string, (text: string) => void>;
  onElement?: () => void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function visitXml(part: Buffer, { open, close = {}, onElement }: Visitor): void {
  const [openers, closers] = [new Map(Object.entries(open)), new Map(Object.entries(close))];
  let text = '';
  new Parser()
    .on('openTag', (name, attributes) => {
      text = '';
      onElement?.();
      openers.get(localName(name))?.(attributes());
    })
    .on('text', (piece) => (text += decodeXML(piece)))
    .on('cdata', (piece) => (text += piece))
    .on('closeTag', (name) => closers.get(localName(name))?.(text))
    .on('error', () => {
      throw new InputError(DAMAGED_WORKBOOK);
    })
    .parse(decodeText(part).text);
}

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** A workbook writes a character that XML forbids as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export interface RichText {
  text: string;
  /** Whether any of its runs is struck through. */
  isStruck: boolean;
}

/** Gathers a text from its plain part and all its formatted runs. `take` gives it, and starts the next. */
export function richTextReader(): Required<Omit<Visitor, 'onElement'>> & { take(): RichText } {
  let gathered: RichText = { text: '', isStruck: false };
  // Japanese text comes with its pronunciation, which is not part of what the cell says.
  let isPhonetic = false;
  return {
    open: { rPh: () => (isPhonetic = true), strike: ({ val = '1' }) => (gathered.isStruck ||= isOn(val)) },
    close: { rPh: () => (isPhonetic = false), t: (text) => (gathered.text += isPhonetic ? '' : unescaped(text)) },
    take() {
      const whole = gathered;
      gathered = { text: '', isStruck: false };
      return whole;
    },
  };
}
