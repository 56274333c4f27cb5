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
