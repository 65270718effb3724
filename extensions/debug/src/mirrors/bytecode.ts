import { UserError } from '@shared/text/problems';
import { decodeJavaUtf8 } from '../jdwp/packet';

export interface CallSite {
  index: number;
  /** With slashes, as in a class file. */
  owner: string;
  name: string;
  signature: string;
}

interface ConstantPool {
  count: number;
  bytes: Buffer;
}

const POOL_ENTRY_SIZES: Record<number, number> = {
  3: 4, 4: 4, 5: 8, 6: 8, 7: 2, 8: 2, 9: 4, 10: 4, 11: 4, 12: 4, 15: 3, 16: 2, 17: 4, 18: 4, 19: 2, 20: 2,
};
const [TABLE_SWITCH, LOOKUP_SWITCH, INVOKE_VIRTUAL, INVOKE_INTERFACE, WIDE, IINC] = [0xaa, 0xab, 0xb6, 0xb9, 0xc4, 0x84];

/** Opcodes with operands, as first, last and the instruction's length. */
const LENGTHS = [
  [0x10, 0x10, 2], [0x11, 0x11, 3], [0x12, 0x12, 2], [0x13, 0x14, 3], [0x15, 0x19, 2], [0x36, 0x3a, 2], [0x84, 0x84, 3], [0x99, 0xa8, 3],
  [0xa9, 0xa9, 2], [0xb2, 0xb8, 3], [0xb9, 0xba, 5], [0xbb, 0xbb, 3], [0xbc, 0xbc, 2], [0xbd, 0xbd, 3], [0xc0, 0xc1, 3], [0xc5, 0xc5, 4],
  [0xc6, 0xc7, 3], [0xc8, 0xc9, 5],
] as const;

function nextInstruction(code: Buffer, at: number): number {
  const opcode = code.readUInt8(at);
  const aligned = (at + 4) & ~3;
  if (opcode === TABLE_SWITCH) return aligned + 12 + 4 * (code.readInt32BE(aligned + 8) - code.readInt32BE(aligned + 4) + 1);
  if (opcode === LOOKUP_SWITCH) return aligned + 8 + 8 * code.readInt32BE(aligned + 4);
  if (opcode === WIDE) return at + (code[at + 1] === IINC ? 6 : 4);
  return at + (LENGTHS.find(([first, last]) => opcode >= first && opcode <= last)?.[2] ?? 1);
}

function readCallSites(code: Buffer, { count, bytes }: ConstantPool): CallSite[] {
  const offsets: number[] = [];
  for (let entry = 1, at = 0; entry < count; entry++) {
    const tag = bytes.readUInt8(at);
    offsets[entry] = at + 1;
    at += 1 + (POOL_ENTRY_SIZES[tag] ?? 2 + bytes.readUInt16BE(at + 1));
    if (tag === 5 || tag === 6) entry++;
  }
  const part = (entry: number, position: number): number => bytes.readUInt16BE((offsets[entry] ?? 0) + 2 * position);
  const text = (entry: number): string => decodeJavaUtf8(bytes.subarray((offsets[entry] ?? 0) + 2).subarray(0, part(entry, 0)));
  const sites: CallSite[] = [];
  for (let index = 0; index < code.length; index = Math.max(index + 1, nextInstruction(code, index))) {
    if (code.readUInt8(index) < INVOKE_VIRTUAL || code.readUInt8(index) > INVOKE_INTERFACE) continue;
    const method = code.readUInt16BE(index + 1);
    sites.push({ index, owner: text(part(part(method, 0), 0)), name: text(part(part(method, 1), 0)), signature: text(part(part(method, 1), 1)) });
  }
  return sites;
}

/** The method calls in a method's code, in order. */
export function callSites(code: Buffer, pool: ConstantPool): CallSite[] {
  try {
    return readCallSites(code, pool);
  } catch (error) {
    throw error instanceof RangeError ? new UserError('The method\'s code cannot be read, so its calls are not known. Use Step Into.') : error;
  }
}
