// The package's entry point loads every generator and Node's crypto; these are the two that are
// used.
declare module 'seedrandom/lib/alea' {
  import type { PRNG } from 'seedrandom';
  export default function alea(seed: string): PRNG;
}

declare module 'seedrandom/lib/xor4096' {
  import type { PRNG } from 'seedrandom';
  export default function xor4096(seed: string): PRNG;
}
