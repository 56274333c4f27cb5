import type { Store } from "./store";

declare global {}
namespace shapes {}
enum colour { Red }

interface parcel<T> {
  type?: Array<T>
  class: Array<T>
  readonly weight: number
  send: <U>(to: U) => void
}
type Keys<T> = T extends Array<infer U> ? keyof U : never;

@Component({ selector: "app" })
export abstract class Post<in out T> implements Store {
  constructor(private readonly type: string, from: unknown) {}
  isOpen(value: any): value is boolean {
    const half = this.size! / 2, cast = <number>value;
    return read<Map<string, T>>(half << 1) satisfies object as T;
  }
}
const names = useState<Map<string, Set<Name>>>(empty);

import type Shape, { type Size, default as draw, MAX } from "./shape";
export * as shapes from "./shapes";
export { draw as default };

/**
 * @template T
 * @param {{ id: string }} options - see {@link Shape}
 * @returns {Promise<*>} mail a@b.c
 */
export class Store<T extends object = {}> extends React.Component<Props> implements Sized, Named {
  static #count = 0
  private readonly items?: Map<string, T[]> = new Map<string, T[]>();
  @Input() label!: string;
  onClick = (event: Event): void => { this.open = wide ? 1 : 2 }
  constructor(private db: Db, { id, size: width = 1, ...rest }: Options = {}, [first] = [], done: () => void) { super() }
  static { init(); }
  async *[Symbol.asyncIterator]() {}
  get size(): number { return 1 }
}

type Unwrapped<T> = T extends (infer Item)[] ? Item : never
type Guard = <T>(value: T, strict?: true) => value is typeof sample
type Event =
  | "close" // no data
  | { kind: null }
interface Factory { <T>(seed: T): T; make?(): void; new (): Factory }
const enum Level { Low = 1, High = Low << 1 }
const routes = ["/"] as const satisfies readonly string[];
let { title, tags: [tag] }: Props = props();
function* walk<T>(this: Tree, node?: T) {}
const same = <T>(value: T) => value;
using file = open();
namespace Tools {}
const register = (
  name: string,
): void => {};
type Flags<T> = { [K in keyof T]: boolean };
let total: Array<number;
function unfinished(a, b
const after = 1;
