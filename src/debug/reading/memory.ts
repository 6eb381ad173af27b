// Turns the layouts and raw bytes that LLDB's script sends into values.

import {
  type About,
  aboutOf,
  alsoAbout,
  described,
  type Fields,
  Opaque,
  roundedToDoubles,
  type Snapshot,
  type Value,
} from '../value';
import { printedString } from './printed';
import { recordOf } from './records';
import { CUT_AT_LIMIT } from './request';

interface Layout {
  size: number;
  types?: string[];
  opaque?: string;
  number?: 'float' | 'int' | 'uint';
  /** Of an array. */
  item?: number;
  count?: number;
  fields?: [name: string, offset: number, layout: number, isBase: boolean][];
}

/** One of: `bytes`, for one value or many; `items`; `members`; `text`; `opaque`. */
interface Sent {
  layout?: number;
  bytes?: string;
  many?: boolean;
  items?: Sent[];
  members?: [string, Sent, boolean][];
  text?: string;
  opaque?: string;
  /** The layout that names its type. */
  of?: number;
  pointer?: [address: string, to: string];
  link?: About['link'];
}

export interface MemoryReply {
  value: Sent;
  layouts: Layout[];
  cut: keyof typeof CUTS | null;
  order: 'little' | 'big';
  error?: string;
}

const CUTS = {
  values: CUT_AT_LIMIT,
  pointers: 'Cut off: there are too many pointers to follow.',
  link: 'Cut off: the last node leads to an address that cannot be read.',
};

export function decodeMemory({ value, layouts, cut, order }: MemoryReply): Snapshot {
  const little = order === 'little';
  const abouts = new Map<number, About | undefined>();
  let [rounded, hasPointers] = [0, false];

  const whole = (exact: bigint): number => {
    if (BigInt(Number(exact)) !== exact) rounded++;
    return Number(exact);
  };
  const number = ({ number: kind, size }: Layout, view: DataView, at: number): Value => {
    if (kind === 'float' && size <= 8)
      return size === 8
        ? view.getFloat64(at, little)
        : size === 4
          ? view.getFloat32(at, little)
          : new Opaque('a half float');
    if (kind === 'float') return extended(view, at, () => rounded++);
    if (size === 8) return whole(kind === 'int' ? view.getBigInt64(at, little) : view.getBigUint64(at, little));
    return size > 8
      ? new Opaque('a wide integer')
      : view[`get${kind === 'int' ? 'Int' : 'Uint'}${(8 * size) as 8 | 16 | 32}`](at, little);
  };
  const record = (index: number, members: Parameters<typeof recordOf>[1]): Value => {
    const made = recordOf(layouts[index].types ?? [], members, abouts.get(index));
    abouts.set(index, aboutOf(made));
    return made;
  };
  const many = (index: number, view: DataView, at: number, count: number): Value[] => {
    const { size, fields } = layouts[index];
    const items: Value[] = count > 0 ? [plain(index, view, at)] : [];
    // Most long lists are of a struct of numbers, which needs none of the care that bases do.
    const flat =
      fields?.every(([name, , inner]) => name !== '__proto__' && layouts[inner].number) &&
      fields.map(([name, offset, inner]) => ({ name, offset, layout: layouts[inner] }));
    for (let i = 1, about = aboutOf(items[0]); i < count; i++) {
      const item: Fields = {};
      if (flat) for (const { name, offset, layout } of flat) item[name] = number(layout, view, at + i * size + offset);
      items.push(flat ? described(item, about) : plain(index, view, at + i * size));
    }
    return items;
  };
  const plain = (index: number, view: DataView, at: number): Value => {
    const layout = layouts[index];
    if (layout.number) return number(layout, view, at);
    if (layout.item !== undefined) return many(layout.item, view, at, layout.count!);
    if (!layout.fields) return new Opaque(layout.opaque ?? 'unknown');
    return record(
      index,
      layout.fields.map(([name, offset, inner, isBase]) => [name, plain(inner, view, at + offset), isBase]),
    );
  };
  const contents = ({ layout, bytes, many: isList, items, members, of, text, opaque }: Sent): Value => {
    if (members)
      return record(
        of!,
        members.map(([name, member, isBase]) => [name, decode(member), isBase]),
      );
    if (text !== undefined)
      return printedString(text)?.cut === false
        ? printedString(text)!.text
        : new Opaque(`a string that the debugger cut off: ${text}`);
    if (opaque !== undefined) return opaque === 'null' ? null : new Opaque(opaque);
    const buffer = Buffer.from(bytes ?? '', 'base64');
    const view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
    if (!items && !isList) return plain(layout!, view, 0);
    const list = items?.map(decode) ?? many(layout!, view, 0, buffer.length / layouts[layout!].size);
    return described(
      list,
      of === undefined ? undefined : { types: layouts[of].types ?? [], fixed: layouts[of].item !== undefined },
    );
  };
  const decode = (sent: Sent): Value => {
    const { pointer, link } = sent;
    hasPointers ||= pointer !== undefined;
    return pointer || link
      ? alsoAbout(contents(sent), { link, pointer: pointer && { address: pointer[0], to: pointer[1] } })
      : contents(sent);
  };
  return { value: decode(value), cut: cut ? CUTS[cut] : undefined, rounded: roundedToDoubles(rounded), hasPointers };
}

/** A `long double` of 16 bytes: x86's, which has its leading bit in the open. Any other is not read. */
function extended(view: DataView, at: number, onRounding: () => void): Value {
  const [mantissa, top] = [view.getBigUint64(at, true), view.getUint16(at + 8, true)];
  if (process.arch !== 'x64') return new Opaque('a long double');
  if ((top & 0x7fff) === 0x7fff) return NaN;
  if (mantissa & 0x7ffn) onRounding();
  return (top & 0x8000 ? -1 : 1) * (Number(mantissa) / 2 ** 63) * 2 ** ((top & 0x7fff) - 16383);
}
