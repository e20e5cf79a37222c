/** Computes its value when it is first asked for. */
export function once<Value>(compute: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: compute() }).value;
}

/** Keeps the last value, so that a change of option redoes only what depends on it. */
export function lastOnly<Value>(): (dependsOn: object, compute: () => Value) => Value {
  let kept: { key: string; value: Value } | undefined;
  return (dependsOn, compute) => {
    const key = JSON.stringify(dependsOn);
    if (kept?.key !== key) kept = { key, value: compute() };
    return kept.value;
  };
}

/** Computes its value once for each list of numbers. */
export function remembered<Keys extends (number | null)[], Value>(
  compute: (...keys: Keys) => Value,
): (...keys: Keys) => Value {
  const kept = new Map<string, Value>();
  return (...keys) => {
    const key = keys.join();
    if (!kept.has(key)) kept.set(key, compute(...keys));
    return kept.get(key) as Value;
  };
}

/** Computes its value once for each owner, and keeps it as long as that owner lives. */
export function onceFor<Owner extends object, Value>(
  compute: (owner: Owner) => Value,
): (owner: Owner) => Value {
  const kept = new WeakMap<Owner, Value>();
  return (owner) => {
    if (!kept.has(owner)) kept.set(owner, compute(owner));
    return kept.get(owner) as Value;
  };
}
