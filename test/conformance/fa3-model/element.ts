/** An XML element that remembers what has been taken from it, so that a test can list the rest. */
import { XMLParser } from 'fast-xml-parser';
import { Decimal } from '#shared/core/decimal';
import { roundToAmount } from '#shared/core/money';

type Parsed = { [name: string]: Parsed[] | string };

export class Element {
  private readonly children: Element[];
  private readonly content: string;
  private isTaken = false;

  constructor(
    readonly path: string,
    parsed: Parsed | string,
    /** The texts that were put in the model as they stand. */
    readonly kept: string[] = [],
  ) {
    const { '#text': text = '', ...rest } =
      typeof parsed === 'string' ? { '#text': parsed } : parsed;
    this.content = typeof text === 'string' ? text : '';
    this.children = Object.entries(rest)
      .filter(([name]) => !name.startsWith('@xmlns'))
      .flatMap(([name, all]) =>
        [all].flat().map((one) => new Element(`${path}/${name}`, one, kept)),
      );
  }

  all(path: string): Element[] {
    const [name = '', ...deeper] = path.split('/');
    const found = this.children.filter((child) => child.path === `${this.path}/${name}`);
    return deeper.length > 0 ? found.flatMap((child) => child.all(deeper.join('/'))) : found;
  }

  one(path: string): Element | undefined {
    return path === '' ? this : this.all(path)[0];
  }

  /** For a value that the model holds in another form. */
  take(path = '') {
    const found = this.one(path);
    if (found) found.isTaken = true;
    return found?.content;
  }

  /** For a value that must be found in the finished document. */
  text(path = '') {
    const value = this.take(path);
    if (value !== undefined) this.kept.push(JSON.stringify(value));
    return value;
  }

  amount(path: string) {
    const value = this.take(path);
    return value === undefined ? undefined : roundToAmount(new Decimal(value));
  }

  decimal(path: string) {
    const value = this.take(path);
    return value === undefined ? undefined : new Decimal(value).toFixed();
  }

  /** For a value that follows from the model: where the sample has it, it must be this. */
  follows(path: string, derived: string | number | undefined) {
    const stated = typeof derived === 'number' ? this.amount(path) : this.take(path);
    if (stated !== undefined && stated !== derived)
      throw new Error(`${this.path}/${path} is ${stated}, but the model gives ${derived}.`);
  }

  untaken(): string[] {
    const isLeft = !this.isTaken && (this.content !== '' || this.children.length === 0);
    return [...(isLeft ? [this.path] : []), ...this.children.flatMap((child) => child.untaken())];
  }
}

export function readInvoice(xml: string) {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    parseTagValue: false,
    htmlEntities: true,
  });
  return new Element('', (parser.parse(xml) as { Faktura: Parsed }).Faktura);
}
