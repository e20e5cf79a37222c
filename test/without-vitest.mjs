// The few parts of Vitest that scripts/test-runtimes.mjs needs, over Node's own test runner.
import { afterEach as afterEachTest, test as nodeTest } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { format } from 'node:util';
import {
  chai,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from '@vitest/expect';

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);
export const { expect } = chai;
globalThis[GLOBAL_EXPECT] = expect;
setState({ assertionCalls: 0 }, expect);

async function untilItHolds(get, { timeout = 1000, interval = 50 }, matcher, wanted) {
  for (const started = Date.now(); ; await setTimeout(interval)) {
    try {
      return expect(await get())[matcher](...wanted);
    } catch (error) {
      if (Date.now() - started > timeout) throw error;
    }
  }
}

expect.poll = (get, options = {}) =>
  new Proxy(
    {},
    {
      get:
        (_, matcher) =>
        (...wanted) =>
          untilItHolds(get, options, matcher, wanted),
    },
  );

let running;
const runner = (skip) => (name, body) =>
  nodeTest(name, { skip, timeout: 120_000 }, (context) => ((running = context), body()));
export const test = Object.assign(runner(false), {
  skipIf: runner,
  each: (cases) => (name, body) =>
    cases
      .map((each) => (Array.isArray(each) ? each : [each]))
      .forEach((args) => test(format(name, args[0]), () => body(...args))),
});
export const onTestFinished = (cleanUp) => running.after(cleanUp);
export const afterEach = (step) => afterEachTest(() => step());

const stubbed = new Map();
export const vi = {
  stubEnv(name, value) {
    if (!stubbed.has(name)) stubbed.set(name, process.env[name]);
    process.env[name] = value;
  },
  unstubAllEnvs() {
    for (const [name, value] of stubbed) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
    stubbed.clear();
  },
};
