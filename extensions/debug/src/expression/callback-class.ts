import { slotsOf } from '../mirrors/signatures';

/** What the debugger tells a waiting callback to do. 0, which it finds when no debugger is there, makes it throw. */
export const Order = { call: 1, return: 2, throw: 3 } as const;

/** Places in the callback's mailbox, an `Object[]`. A primitive argument travels in an array of one. */
export const Mailbox = { handle: 0, result: 1, thrown: 2, arguments: 3, size: 260 } as const;

export interface CallbackClass {
  bytes: Buffer;
  /** Where the method waits for its first order, and where for each later one. */
  entered: number;
  called: number;
  /** The slot of the mailbox. The order (`int[1]`) and the result (an array of one) follow it. */
  mailboxSlot: number;
}

type Instruction = number[] | { label: string } | { jump: number; to: string };

const OP = {
  nop: 0x00, sipush: 0x11, ldc: 0x13, iload: 0x15, aload: 0x19, iaload: 0x2e, aaload: 0x32, istore: 0x36, astore: 0x3a, iastore: 0x4f, aastore: 0x53,
  dup: 0x59, iadd: 0x60, iinc: 0x84, ifeq: 0x99, ifne: 0x9a, ifIntsDiffer: 0xa0, ifNotLess: 0xa2, goto: 0xa7, areturn: 0xb0, return: 0xb1,
  virtual: 0xb6, special: 0xb7, static: 0xb8, new: 0xbb, newarray: 0xbc, anewarray: 0xbd, arraylength: 0xbe, athrow: 0xbf, checkcast: 0xc0,
};

/** For each primitive result: its array type code, and its opcodes to load an element and to return. */
const RESULTS: Record<string, [array: number, load: number, leave: number]> = {
  Z: [4, 0x33, 0xac],
  C: [5, 0x34, 0xac],
  F: [6, 0x30, 0xae],
  D: [7, 0x31, 0xaf],
  B: [8, 0x33, 0xac],
  S: [9, 0x35, 0xac],
  I: [10, 0x2e, 0xac],
  J: [11, 0x2f, 0xad],
};
const [ROOT, HANDLE, METHOD_TYPE, GONE] = [
  'java/lang/Object',
  'java/lang/invoke/MethodHandle',
  'java/lang/invoke/MethodType',
  'java/lang/IllegalStateException',
];
/** The last version that needs no stack map. */
const CLASS_VERSION = 49;

const u2 = (value: number): number[] => [(value >> 8) & 0xff, value & 0xff];
const u4 = (value: number): number[] => [...u2(value >> 16), ...u2(value)];

class ConstantPool {
  readonly entries: number[][] = [];

  private add(entry: number[]): number[] { return u2(this.entries.push(entry)); }
  text(text: string): number[] { return this.add([1, ...u2(Buffer.byteLength(text)), ...Buffer.from(text)]); }
  string(text: string): number[] { return this.add([8, ...this.text(text)]); }
  type(name: string): number[] { return this.add([7, ...this.text(name)]); }

  method(owner: string, name: string, signature: string): number[] {
    return this.add([10, ...this.type(owner), ...this.add([12, ...this.text(name), ...this.text(signature)])]);
  }
}

function assemble(instructions: Instruction[]): { code: number[]; offsetOf: (label: string) => number } {
  const labels = new Map<string, number>();
  const offsetOf = (label: string): number => labels.get(label) ?? 0;
  const pass = (): number[] => instructions.reduce<number[]>((code, each) => {
    if ('label' in each) labels.set(each.label, code.length);
    else code.push(...('jump' in each ? [each.jump, ...u2(offsetOf(each.to) - code.length)] : each));
    return code;
  }, []);
  pass();
  return { code: pass(), offsetOf };
}

/**
 * Writes a class that implements a functional interface by asking the debugger. JDWP allows one call on a thread at a time, and the
 * call that runs the lambda is that one. So the method loops: it waits at a breakpoint, and makes the calls of the lambda's body itself.
 */
export function writeCallbackClass(
  className: string,
  interfaceName: string,
  method: { name: string; signature: string; parameters: string[]; result: string },
): CallbackClass {
  const pool = new ConstantPool();
  const mailbox = method.parameters.reduce((slot, each) => slot + slotsOf(each), 1);
  const [order, result, number, handle, args] = [mailbox + 1, mailbox + 2, mailbox + 3, mailbox + 4, mailbox + 5];
  const push = (value: number): number[] => [OP.sipush, ...u2(value)];
  const load = (slot: number): number[] => [slot === number ? OP.iload : OP.aload, slot];
  const store = (slot: number): number[] => [slot === number ? OP.istore : OP.astore, slot];
  const call = (opcode: number, ...target: [string, string, string]): number[] => [opcode, ...pool.method(...target)];
  const mail = (place: number, type: string): number[] => [...load(mailbox), ...push(place), OP.aaload, OP.checkcast, ...pool.type(type)];
  const handleType = [...load(handle), ...call(OP.virtual, HANDLE, 'type', `()L${METHOD_TYPE};`)];
  const primitive = RESULTS[method.result];
  const leave = method.result === 'V' ? [OP.return] : [...load(result), ...push(0),
    ...(primitive?.slice(1) ?? [OP.aaload, OP.checkcast, ...pool.type(method.result.replace(/^L(.*);$/, '$1')), OP.areturn])];

  const { code, offsetOf } = assemble([
    push(Mailbox.size),
    [OP.anewarray, ...pool.type(ROOT)],
    store(mailbox),
    push(1),
    [OP.newarray, 10],
    store(order),
    push(1),
    primitive ? [OP.newarray, primitive[0]] : [OP.anewarray, ...pool.type(ROOT)],
    store(result),
    { label: 'entered' },
    [OP.nop],
    { jump: OP.goto, to: 'obey' },
    { label: 'called' },
    [OP.nop],
    { label: 'obey' },
    load(order),
    push(0),
    [OP.iaload],
    store(number),
    load(order),
    push(0),
    push(0),
    [OP.iastore],
    load(number),
    push(Order.return),
    { jump: OP.ifIntsDiffer, to: 'no return' },
    leave,
    { label: 'no return' },
    load(number),
    push(Order.throw),
    { jump: OP.ifIntsDiffer, to: 'no throw' },
    mail(Mailbox.thrown, 'java/lang/Throwable'),
    [OP.athrow],
    { label: 'no throw' },
    load(number),
    { jump: OP.ifne, to: 'try' },
    [OP.new, ...pool.type(GONE), OP.dup, OP.ldc, ...pool.string('This lambda was written in a debugger, which has gone.')],
    call(OP.special, GONE, '<init>', '(Ljava/lang/String;)V'),
    [OP.athrow],
    { label: 'try' },
    mail(Mailbox.handle, HANDLE),
    store(handle),
    load(mailbox),
    push(Mailbox.arguments),
    handleType,
    call(OP.virtual, METHOD_TYPE, 'parameterCount', '()I'),
    push(Mailbox.arguments),
    [OP.iadd],
    call(OP.static, 'java/util/Arrays', 'copyOfRange', `([L${ROOT};II)[L${ROOT};`),
    store(args),
    push(0),
    store(number),
    { label: 'unwrap' },
    load(number),
    load(args),
    [OP.arraylength],
    { jump: OP.ifNotLess, to: 'invoke' },
    handleType,
    load(number),
    call(OP.virtual, METHOD_TYPE, 'parameterType', '(I)Ljava/lang/Class;'),
    call(OP.virtual, 'java/lang/Class', 'isPrimitive', '()Z'),
    { jump: OP.ifeq, to: 'next' },
    load(args),
    load(number),
    load(args),
    load(number),
    [OP.aaload],
    push(0),
    call(OP.static, 'java/lang/reflect/Array', 'get', `(L${ROOT};I)L${ROOT};`),
    [OP.aastore],
    { label: 'next' },
    [OP.iinc, number, 1],
    { jump: OP.goto, to: 'unwrap' },
    { label: 'invoke' },
    load(mailbox),
    push(Mailbox.result),
    load(handle),
    load(args),
    call(OP.virtual, HANDLE, 'invokeWithArguments', `([L${ROOT};)L${ROOT};`),
    [OP.aastore],
    { jump: OP.goto, to: 'called' },
    { label: 'catch' },
    store(args),
    load(mailbox),
    push(Mailbox.thrown),
    load(args),
    [OP.aastore],
    { jump: OP.goto, to: 'called' },
  ]);

  const publicMethod = (name: string, signature: string, body: number[], handlers: number[][]): number[] => {
    const attribute = [...u2(8), ...u2(args + 1), ...u4(body.length), ...body, ...u2(handlers.length), ...handlers.flat(), ...u2(0)];
    return [...u2(1), ...pool.text(name), ...pool.text(signature), ...u2(1), ...pool.text('Code'), ...u4(attribute.length), ...attribute];
  };
  const publicFinalSynthetic = 0x1031;
  const body = [
    ...u2(publicFinalSynthetic), ...pool.type(className), ...pool.type(ROOT), ...u2(1), ...pool.type(interfaceName), ...u2(0), ...u2(2),
    ...publicMethod('<init>', '()V', [...load(0), ...call(OP.special, ROOT, '<init>', '()V'), OP.return], []),
    ...publicMethod(method.name, method.signature, code, [[offsetOf('try'), offsetOf('catch'), offsetOf('catch'), 0].flatMap(u2)]),
    ...u2(0),
  ];
  const bytes = Buffer.from([...u4(0xcafebabe), ...u4(CLASS_VERSION), ...u2(pool.entries.length + 1), ...pool.entries.flat(), ...body]);
  return { bytes, entered: offsetOf('entered'), called: offsetOf('called'), mailboxSlot: mailbox };
}
