#!/usr/bin/env node
import fs, * as path from "node:path";
export * from './other.js';

/**
 * Counts what is in a shop's {@link Basket}, says a@b.example.
 * @param {string} name
 */
export default class Basket extends base.collection {
  static #count = 0;
  static { MAX_ITEMS = 1_000n; }
  get size() { return this.#items.length ?? NaN; }
  async *[Symbol.asyncIterator]() { yield await next?.(0xff, 1.5e-3, .5); }
}

function* ids() {}
function wrapped
() {}
const double = (n) => n * 2, get = new map(), π = 3.14;
exports.run = async function () {};
const options = { default: true, class: null, done: () => {}, ...rest };
promise.catch(log).finally(stop).default;

if (ready) /a[/\]]\/b/gi.test(line); // a regex after a condition
const mid = (lo + hi) / 2 / list[0] / i++ / 3; /* divisions */
const text = `cost: $${sum({ a: `in ${1}` })}\n
second line`, joined = 'one \
two' + "\u{1F600}";
const styled = css`color: red`;

for (const type of types) {
  switch (type) {
    case a: break;
    default: return async (x) => x ? null : y;
  }
}
const ratio = { valueOf: () => 4 } / 2; // a / b

module.exports = { delete(key) {}, catch(error) {}, twice: (n) => n * 2 };
try { run(); } catch (error) {}
for (const [key, value] of Object.entries(page.meta.tags)) socket.onclose = code => retry(code);
const date = /^(?<year>\d{4})-[a-z\]/]+\.(?:x|y)*?\b$/gi;
